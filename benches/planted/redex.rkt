#lang racket/base
;; racket redex.rkt FOLDER/MODEL-BUG
;; Prints the seconds that the best of Redex's generators takes for a counterexample, or nothing if none finds one.

(define budget 20.0)
(define model `(lib ,(format "redex/benchmark/models/~a.rkt" (vector-ref (current-command-line-arguments) 0))))

(define (part module name)
  (dynamic-require `(submod ,model generators ,module) name))

;; The mean over as many counterexamples as are wanted, or as there is time for.
(define (mean-seconds module wanted seconds)
  (define generate ((part module 'get-generator)))
  (define holds? (part 'check-mod 'check))
  (define found 0)
  (define (is-counterexample)
    (define term (with-handlers ([exn:fail? (λ (_) #f)]) (generate)))
    (and term (with-handlers ([exn:fail? (λ (_) #t)]) (not (holds? term)))))
  (define start (current-inexact-milliseconds))
  (define search
    (thread (λ ()
              (for ([_ (in-naturals)] #:break (= found wanted))
                (when (is-counterexample) (set! found (add1 found)))))))
  (sync/timeout seconds search)
  (kill-thread search)
  (and (positive? found) (/ (- (current-inexact-milliseconds) start) 1000.0 found)))

;; Enumeration always finds the same case first. A generator is stopped once it cannot be the best.
(define best
  (for/fold ([best #f]) ([module '(typed-mod ordered-mod adhoc-mod)] [wanted '(5 1 5)]
                         #:when (module-declared? `(submod ,model generators ,module) #t))
    (define own (mean-seconds module wanted (if best (min budget (* wanted best)) budget)))
    (if (and own best) (min own best) (or own best))))

(when best (displayln best))
