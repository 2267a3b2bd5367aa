:- dynamic left_aside/3.
