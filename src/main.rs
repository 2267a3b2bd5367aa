//! The `ponens` command.

fn main() -> anyhow::Result<()> {
    let (mut files, mut goals, mut iso) = (Vec::new(), Vec::new(), false);
    let mut args = std::env::args().skip(1);
    while let Some(arg) = args.next() {
        match &*arg {
            "-g" | "-t" => goals.extend(args.next()),
            "--iso" => iso = true,
            "-q" => {}
            _ => files.push(arg),
        }
    }
    std::process::exit(ponens::run(&files, &goals, iso)?)
}
