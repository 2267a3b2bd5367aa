//! The memory limit of a Linux control group, as a container sets it.
//!
//! Beyond it no allocation fails: the process is killed.

use std::fs;
use std::path::Path;

/// The lowest limit of the process's group and the groups around it, in the file system at `root`.
///
/// It looks where the hierarchies are mounted by convention, since reading the table of mounts would
/// slow every start. A container that shows only its own group has that at the top.
pub(super) fn memory_limit(root: &Path) -> Option<usize> {
    let memberships = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let limits = memberships.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (mount, file) = match controllers {
            "" => ("sys/fs/cgroup", "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                ("sys/fs/cgroup/memory", "memory.limit_in_bytes")
            }
            _ => return None,
        };
        let limit_of = |group: &Path| {
            fs::read_to_string(root.join(mount).join(group).join(file)).ok()?.trim().parse().ok()
        };
        Path::new(group.trim_start_matches('/')).ancestors().filter_map(limit_of).min()
    });
    limits.min()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The limit in a file system that has these memberships, and these files under the mount.
    fn limit(memberships: &str, files: &[(&str, &str)]) -> Option<usize> {
        let root = std::env::temp_dir().join(format!("ponens-cgroup-{}", std::process::id()));
        let files = files.iter().map(|&(name, text)| (format!("sys/fs/cgroup/{name}"), text));
        for (name, text) in files.chain([("proc/self/cgroup".into(), memberships)]) {
            let path = root.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let found = memory_limit(&root);
        fs::remove_dir_all(root).unwrap();
        found
    }

    #[test]
    fn the_lowest_limit_around_the_process_counts() {
        assert_eq!(limit("0::/\n", &[("memory.max", "4096\n")]), Some(4096));
        assert_eq!(limit("0::/\n", &[("memory.max", "max\n")]), None);
        let nested =
            [("a/b:c/memory.max", "9\n"), ("a/memory.max", "7\n"), ("z/memory.max", "1\n")];
        assert_eq!(limit("0::/a/b:c\n", &nested), Some(7));

        let hybrid = "5:cpu,cpuacct:/z\n4:memory:/docker/a\n0::/\n";
        assert_eq!(limit(hybrid, &[("memory/docker/a/memory.limit_in_bytes", "5\n")]), Some(5));
        assert_eq!(limit(hybrid, &[("memory/memory.limit_in_bytes", "6\n")]), Some(6));
        assert_eq!(limit(hybrid, &[("memory/z/memory.limit_in_bytes", "1\n")]), None);

        assert_eq!(limit("nonsense\n\n0::/\n", &[("memory.max", "-1 k")]), None);
        assert_eq!(memory_limit(Path::new("no/such/root")), None);
    }
}
