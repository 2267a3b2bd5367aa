//! Ponens, a Prolog whose occurs check is always on.

mod arith;
mod builtins;
mod code;
mod database;
mod load;
mod machine;
mod store;
mod stream;
mod syntax;
mod term;

/// Consults `files`, runs `goals`, and returns the exit status.
pub fn run(files: &[String], goals: &[String], iso: bool) -> std::io::Result<i32> {
    use machine::Outcome;
    let mut m = load::boot(1 << 30, iso)?;
    let consults = files.iter().map(|file| format!("consult({file:?})"));
    let mut status = 0;
    for goal in consults.chain(goals.iter().cloned()) {
        let options = syntax::ReadOptions { optional_full_stop: true, ..m.flags.read_options() };
        let parsed = syntax::read_term(&goal, 0, &m.db.operators(term::Atom::USER), &options);
        let Some(parsed) = parsed.map_err(std::io::Error::other)? else { continue };
        status = match m.solve(|store| {
            let goal = store.import(&parsed.term, &mut Vec::new())?;
            store.new_qualified(term::Atom::USER, goal)
        }) {
            Outcome::Solved => continue,
            Outcome::Failed => 1,
            Outcome::Halted(status) => status,
            Outcome::Threw(ball) => {
                m.solve(|store| {
                    let args = [store.atom("error"), store.fetch(&ball)?];
                    store.new_term("print_message", &args)
                });
                2
            }
        };
        break;
    }
    m.streams.flush_all().map_err(std::io::Error::other)?;
    Ok(status)
}
