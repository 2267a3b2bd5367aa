//! Splits a case file into its program and its cases.

pub struct CaseFile {
    /// The text with the cases blanked out, so that diagnostics give the right lines.
    pub program: String,
    pub cases: Vec<Case>,
    /// The oracles on which the whole file is known to differ.
    pub differs: Vec<String>,
}

pub struct Case {
    pub line: usize,
    pub query: String,
    pub answers: String,
    /// The oracles on which this case is known to differ.
    pub differs: Vec<String>,
}

const PROMPT: &str = "?- ";

impl CaseFile {
    pub fn parse(text: &str) -> Result<CaseFile, String> {
        let lines: Vec<&str> = text.lines().collect();
        let mut file = CaseFile { program: String::new(), cases: Vec::new(), differs: Vec::new() };
        let mut differs = Vec::new();
        let mut at_top = true;
        let mut index = 0;
        while let Some(&line) = lines.get(index) {
            let number = index + 1;
            if line.starts_with(PROMPT) {
                let length = case_length(&lines[index..]);
                let text = lines[index..index + length].join("\n");
                let (query, answers) = split_case(&text[PROMPT.len()..])
                    .ok_or_else(|| format!("{number}: the case has no expected answers"))?;
                file.cases.push(Case {
                    line: number,
                    query: query.to_owned(),
                    answers: answers.trim().to_owned(),
                    differs: std::mem::take(&mut differs),
                });
                file.program.push_str(&"\n".repeat(length));
                at_top = false;
                index += length;
                continue;
            }
            if line.starts_with('%') {
                differs.extend(differing_oracle(line));
            } else {
                if !at_top && !differs.is_empty() {
                    return Err(format!("{number}: no case follows the `differs` comment"));
                }
                file.differs.append(&mut differs);
                at_top &= line.trim().is_empty();
            }
            file.program.push_str(line);
            file.program.push('\n');
            index += 1;
        }
        Ok(file)
    }

    /// The program's setting of `double_quotes` as a goal: loading restores the flag at its end,
    /// but the cases are part of the same text.
    pub fn double_quotes_goal(&self) -> Option<&str> {
        let goals = self.program.lines().filter_map(|line| line.strip_prefix(":- "));
        let goal = goals.rev().find(|goal| goal.starts_with("set_prolog_flag(double_quotes,"))?;
        Some(&goal[..=goal.find(')')?])
    }
}

fn differing_oracle(comment: &str) -> Option<String> {
    let (oracle, _reason) = comment.strip_prefix("% differs(")?.split_once("):")?;
    Some(oracle.to_owned())
}

/// A case goes on over indented lines, and over any line that continues an unfinished term.
fn case_length(lines: &[&str]) -> usize {
    let continues = |pair: &&[&str]| {
        let indented = pair[1].starts_with([' ', '\t']) && !pair[1].trim().is_empty();
        let finished = ends_term(pair[0]) || pair[0].trim_start().starts_with('%');
        indented || !(finished || pair[1].starts_with(PROMPT))
    };
    1 + lines.windows(2).take_while(continues).count()
}

fn ends_term(line: &str) -> bool {
    let stops = |text: &str| text.trim_end().ends_with('.');
    stops(line) || line.match_indices(" %").any(|(at, _)| stops(&line[..at]))
}

/// A query with a deliberate syntax error may hide its full stop, and then ends with the first
/// line that looks finished.
fn split_case(text: &str) -> Option<(&str, &str)> {
    let line_ends = text.match_indices('\n').map(|(at, _)| at);
    full_stop(text.as_bytes())
        .into_iter()
        .chain(line_ends.filter(|&at| ends_term(&text[..at])))
        .map(|at| text.split_at(at))
        .find(|(_, answers)| answers.contains('\n'))
}

/// The position after the first end token.
fn full_stop(text: &[u8]) -> Option<usize> {
    let after = |from: usize, end: &[u8]| {
        let found = text.get(from..)?.windows(end.len()).position(|window| window == end)?;
        Some(from + found + end.len())
    };
    let run = |from: usize, class: fn(&u8) -> bool| {
        from + text[from..].iter().take_while(|byte| class(byte)).count()
    };
    let is_symbol = |byte: &u8| b"+-*/\\^<>=~:.?@#&$".contains(byte);
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut at = 0;
    loop {
        at = match text.get(at..)? {
            [] => return None,
            [b'.', next, ..] if next.is_ascii_whitespace() || *next == b'%' => return Some(at + 1),
            [b'%', ..] => after(at, b"\n")?,
            [b'/', b'*', ..] => after(at + 2, b"*/")?,
            [b'0', b'\'', b'\\', ..] => after_escape(text, at + 2),
            [b'0', b'\'', b'\'', b'\'', ..] => at + 4,
            [b'0', b'\'', ..] => at + 3,
            [b'\'' | b'"' | b'`', ..] => after_quoted(text, at)?,
            [first, ..] if is_symbol(first) => run(at, is_symbol),
            [first, ..] if is_word(first) => {
                let end = run(at, is_word);
                let has_radix = first.is_ascii_digit() && text.get(end) == Some(&b'\'');
                end + usize::from(has_radix)
            }
            _ => at + 1,
        };
    }
}

fn after_quoted(text: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    while *text.get(at)? != text[start] {
        at = if text[at] == b'\\' { after_escape(text, at) } else { at + 1 };
    }
    Some(at + 1)
}

fn after_escape(text: &[u8], backslash: usize) -> usize {
    let end = backslash + 2;
    if !matches!(text.get(backslash + 1), Some(b'x' | b'0'..=b'7')) {
        return end;
    }
    let end = end + text[end..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    end + usize::from(text.get(end) == Some(&b'\\'))
}
