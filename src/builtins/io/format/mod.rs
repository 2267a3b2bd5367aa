//! `format/1,2,3`.
//!
//! A builtin cannot call Prolog, so a format with directives that do, such as `~@`, runs twice. The
//! first run only collects the goals. `'$format_calling'/4` calls them, and starts the second run
//! with the text that each wrote.

mod columns;
mod directive;
mod numbers;

use std::collections::BTreeMap;
use std::vec;

use super::handle::{Handle, new_stream};
use super::sinks::Destination;
use super::write_options::TermWriter;
use crate::builtins::candidates::unify_each;
use crate::builtins::text::{AtomicText, Text, character};
use crate::machine::{Argument, Head, Indicator, Machine, builtins};
use crate::store::{Cell, Error, Functor, Result};
use crate::stream::StreamType;
use crate::syntax::WriteOptions;
use crate::term::{Atom, Number};
use columns::Page;
use directive::{Count, Directive};

builtins!(
    /// format/2 without arguments.
    #[predicate = "format(+Format) is det"]
    fn format_alone(m: &mut Machine, format: Cell) -> Result<bool> {
        format_current(m, format, Cell::NIL)
    }

    /// Writes Format, where each directive stands for the next of Arguments, a list or one term.
    ///
    /// Terms: `~w` write, `~q` writeq, `~p` print, `~k` write_canonical, `~W` write_term with the
    /// next argument as options, `~i` skip, `~@` call. Text: `~a` atom, `~s` codes or string, `~Nc`
    /// a code N times, `~Nn` line ends, `~N` a line end if needed, `~~` a tilde. Integers: `~Nd` with
    /// N decimals, `~ND` and `~NI` in groups, `~Nr` and `~NR` in radix N. Floats: `~Nf`, `~Ne`, `~Ng`,
    /// and `~NE` and `~NG` in capitals.
    /// Columns: `~N|` stops at column N, `~N+` N after the last stop, and `~t` takes the padding.
    /// N is digits, `*` for the next argument, or a backquote and a character.
    #[predicate = "format(+Format, :Arguments) is det"]
    fn format_current(m: &mut Machine, format: Cell, arguments: Cell) -> Result<bool> {
        run(m, Destination::Stream(Handle::current_output(m)), format, arguments, None)
    }

    /// Like format/2, where Output is a stream, or a sink as for with_output_to/2.
    #[predicate = "format(+Output, +Format, :Arguments) is semidet"]
    fn format(m: &mut Machine, output: Destination, format: Cell, arguments: Cell) -> Result<bool> {
        run(m, output, format, arguments, None)
    }

    /// Makes the directive with this Letter call the predicate of Head, which writes to the current
    /// output. It gets N or else `default`, and then as many of the arguments as it takes.
    #[predicate = "format_predicate(+Letter, :Head) is det"]
    fn format_predicate(m: &mut Machine, letter: Cell, head: Cell) -> Result<()> {
        let letter =
            character(&m.store, letter).ok_or_else(|| Error::expected("character", letter))?;
        let (module, functor) = match Indicator::read(m, head) {
            Ok(Indicator { module, functor }) => (module, functor),
            Err(_) => Head::read(m, head).map(|head| (head.module, head.term.functor()))?,
        };
        if functor.arity() == 0 {
            return Err(Error::domain("format_predicate", head));
        }
        // That keeps its names from being collected.
        m.predicate(module, functor);
        m.flags.format_predicates.insert(letter, (module, functor));
        Ok(())
    }

    /// format_predicate/2 has given Head to the letter with this Code.
    #[predicate = "current_format_predicate(?Code, :Head) is nondet"]
    fn current_format_predicate(m: &mut Machine, code: Cell, head: Cell) -> Result<bool> {
        let (caller, head) = m.store.strip_module(head, m.context);
        let mut candidates = Vec::new();
        for (letter, (module, functor)) in m.flags.format_predicates.clone() {
            let mut own = m.store.new_skeleton(functor.name(), functor.arity())?;
            if module != caller {
                own = m.store.new_qualified(module, own)?;
            }
            candidates
                .push(m.store.new_compound(Atom::MINUS, &[Cell::count(letter as usize), own])?);
        }
        let pattern = m.store.new_compound(Atom::MINUS, &[code, head])?;
        unify_each(m, pattern, candidates)
    }

    /// Letters has the directive that takes each argument of Format.
    #[predicate = "'$format_letters'(+Format, -Letters) is det"]
    fn format_letters(m: &mut Machine, format: Text, letters: Cell) -> Result<bool> {
        let (mut template, mut found) = (&*format.0, String::new());
        while let Some((_, rest)) = template.split_once('~') {
            let (Directive { count, letter }, rest) = Directive::parse(rest)?;
            found.extend(matches!(count, Count::FromArguments).then_some('*'));
            match letter {
                'W' => found += "WW",
                _ if "wqpkascdDIrRefgEGi@".contains(letter) => found.push(letter),
                _ if "~nNt|+".contains(letter) => {}
                _ => return Err(Error::existence("format_character", &*letter.to_string())),
            }
            template = rest;
        }
        let atoms: Vec<_> = found.chars().map(|letter| m.store.atom(&letter.to_string())).collect();
        m.store.unify_list(letters, &atoms)
    }

    /// format/3, given the Texts that its goals have written.
    #[predicate = "'$format_with'(+Output, +Format, +Arguments, +Texts) is semidet"]
    fn format_with(
        m: &mut Machine,
        output: Destination,
        format: Cell,
        arguments: Cell,
        texts: Vec<Text>,
    ) -> Result<bool> {
        run(m, output, format, arguments, Some(texts))
    }
);

fn run(
    m: &mut Machine,
    destination: Destination,
    format: Cell,
    arguments: Cell,
    texts: Option<Vec<Text>>,
) -> Result<bool> {
    let column = match destination {
        Destination::Stream(stream) => {
            stream.output(m, StreamType::Text, |output, _| Ok(output.position.column))?
        }
        Destination::Sink(..) => 0,
    };
    let Text(template) = Text::read(m, format)?;
    let is_list = m.store.skip_list(arguments).1 == Cell::NIL;
    let mut formatter = Formatter {
        page: Page::new(m, column),
        defined: m.flags.format_predicates.clone(),
        arguments: if is_list { m.store.elements(arguments)? } else { vec![arguments] }.into_iter(),
        goals: Vec::new(),
        texts: texts.map(Vec::into_iter),
    };
    let outcome = formatter.render(m, &template);
    let (text, goals) = (&formatter.page.buffer.text, &formatter.goals);
    if goals.is_empty() {
        return match destination {
            // What came before a mistake is still written.
            Destination::Stream(stream) => stream.put(m, text).and(outcome).map(|()| true),
            Destination::Sink(..) => outcome.and_then(|()| destination.send(m, text)),
        };
    }
    outcome?;
    let output = match destination {
        Destination::Stream(stream) => new_stream(&mut m.store, stream.id)?,
        Destination::Sink(_, term) => term,
    };
    let goals = m.store.new_list(goals)?;
    m.leave_to("$format_calling", &[output, format, arguments, goals])
}

struct Formatter {
    page: Page,
    defined: BTreeMap<char, (Atom, Functor)>,
    arguments: vec::IntoIter<Cell>,
    /// What the first run has found to call.
    goals: Vec<Cell>,
    /// In the second run, what the goals wrote.
    texts: Option<vec::IntoIter<Text>>,
}

impl Formatter {
    fn render(&mut self, m: &mut Machine, mut template: &str) -> Result<()> {
        while let Some((literal, rest)) = template.split_once('~') {
            self.page.buffer.push(literal)?;
            let (Directive { count, letter }, rest) = Directive::parse(rest)?;
            let count = match count {
                Count::Absent => None,
                Count::Given(count) => Some(count),
                Count::FromArguments => {
                    let count = self.next()?.as_int().and_then(|count| count.try_into().ok());
                    Some(count.ok_or_else(|| mistake("no or negative integer for `*' argument"))?)
                }
            };
            self.obey(m, letter, count)?;
            template = rest;
        }
        self.page.buffer.push(template)?;
        if self.arguments.len() == 0 { Ok(()) } else { Err(mistake("too many arguments")) }
    }

    fn next(&mut self) -> Result<Cell> {
        self.arguments.next().ok_or_else(|| mistake("not enough arguments"))
    }

    fn obey(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Result<()> {
        if let Some(&(module, functor)) = self.defined.get(&letter) {
            let mut args = vec![count.map_or_else(|| m.store.atom("default"), Cell::count)];
            for _ in 1..functor.arity() {
                args.push(self.next()?);
            }
            let goal = m.store.new_compound(functor.name(), &args)?;
            return self.call(m.store.new_qualified(module, goal)?);
        }
        match letter {
            'w' | 'q' | 'p' | 'k' | 'W' => self.term(m, letter),
            'a' | 's' | 'c' => self.text(m, letter, count),
            'd' | 'D' | 'I' | 'r' | 'R' | 'e' | 'f' | 'g' | 'E' | 'G' => {
                self.number(m, letter, count)
            }
            'i' => self.next().map(drop),
            '@' => {
                let goal = self.next()?;
                let goal = m.store.new_qualified(m.context, goal)?;
                self.call(goal)
            }
            '~' => self.page.buffer.push("~"),
            'n' => self.page.buffer.repeat('\n', count.unwrap_or(1)),
            'N' => self.page.start_line(),
            't' => {
                let code = u32::try_from(count.unwrap_or(' ' as usize)).ok();
                let fill = code.and_then(char::from_u32);
                self.page.fill(fill.ok_or_else(|| Error::representation("character_code"))?);
                Ok(())
            }
            '|' => self.page.stop(|_, here| count.unwrap_or(here)),
            '+' => self.page.stop(|previous, _| previous.saturating_add(count.unwrap_or(8))),
            _ => Err(Error::existence("format_character", &*letter.to_string())),
        }
    }

    fn call(&mut self, goal: Cell) -> Result<()> {
        match &mut self.texts {
            Some(texts) => texts.next().map_or(Ok(()), |text| self.page.buffer.push(&text.0)),
            None => {
                self.goals.push(goal);
                Ok(())
            }
        }
    }

    fn term(&mut self, m: &mut Machine, letter: char) -> Result<()> {
        let term = self.next()?;
        let writer = match letter {
            'w' => TermWriter::new(m, WriteOptions::write),
            'k' => TermWriter::canonical(m, term),
            'p' if TermWriter::has_portray_hook(m) => {
                return self.call(m.store.new_term("print", &[term])?);
            }
            'W' => {
                let options = self.next()?;
                let mut writer = TermWriter::from_options(m, term, options)?;
                if writer.hook.is_some() {
                    let goal = m.store.new_term("write_term", &[term, options])?;
                    return self.call(m.store.new_qualified(m.context, goal)?);
                }
                if writer.is_partial {
                    writer.options.follows =
                        self.page.buffer.text.chars().next_back().unwrap_or(' ');
                }
                writer
            }
            'p' => TermWriter::new(m, WriteOptions::print),
            _ => TermWriter::new(m, WriteOptions::writeq),
        };
        writer.write(&mut self.page.buffer, &m.store, term).map_err(|_| Error::out_of_memory())
    }

    fn text(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Result<()> {
        let (term, buffer) = (self.next()?, &mut self.page.buffer);
        let unfit = || unfit(letter, term);
        match letter {
            'a' => buffer.push(&AtomicText::read(m, term).map_err(|_| unfit())?.0),
            's' => buffer.push(&Text::read(m, term).map_err(|_| unfit())?.0),
            _ => {
                let c = term.as_int().and(character(&m.store, term)).ok_or_else(unfit)?;
                buffer.repeat(c, count.unwrap_or(1))
            }
        }
    }

    fn number(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Result<()> {
        let term = self.next()?;
        let number = m.evaluate(term)?;
        if !matches!(letter, 'I' | 'r' | 'R') {
            // The digits exist several times over before they reach the page.
            self.page.buffer.ensure_room(count.unwrap_or(0).saturating_mul(4))?;
        }
        let text = match (letter, number) {
            ('f', number) => numbers::fixed(&number, count.unwrap_or(6)),
            ('e', number) => numbers::scientific(&number, count.unwrap_or(6)),
            ('g', number) => numbers::general(&number, count.unwrap_or(6)),
            ('E', number) => numbers::scientific(&number, count.unwrap_or(6)).to_uppercase(),
            ('G', number) => numbers::general(&number, count.unwrap_or(6)).to_uppercase(),
            ('d', Number::Int(value)) if count.is_none() => value.to_string(),
            (_, Number::Int(value)) => numbers::integer(&value.into(), letter, count)?,
            (_, Number::Big(value)) => numbers::integer(&value, letter, count)?,
            _ => return Err(unfit(letter, term)),
        };
        self.page.buffer.push(&text)
    }
}

fn mistake(message: &str) -> Error {
    Error::formal("format", vec![message.into()])
}

fn unfit(letter: char, argument: Cell) -> Error {
    Error::formal("format_argument_type", vec![(&*letter.to_string()).into(), argument.into()])
}
