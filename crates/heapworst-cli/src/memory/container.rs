//! The memory that Linux's control groups leave to this process. A container grants any allocation,
//! and kills the process that then uses too much.
//!
//! `sysinfo` reads only the outermost group, and takes cached files for memory that is in use.

use std::fs;
use std::path::Path;

/// Where one version of control groups keeps its numbers.
struct Version {
    /// As `/proc/self/cgroup` names it.
    controller: &'static str,
    mount: &'static str,
    limit: &'static str,
    usage: &'static str,
    /// The lines of `memory.stat` for cached files, which the kernel drops before it kills.
    cached: [&'static str; 2],
}

const VERSIONS: [Version; 2] = [
    Version {
        controller: "memory",
        mount: "sys/fs/cgroup/memory",
        limit: "memory.limit_in_bytes",
        usage: "memory.usage_in_bytes",
        cached: ["total_active_file", "total_inactive_file"],
    },
    Version {
        controller: "",
        mount: "sys/fs/cgroup",
        limit: "memory.max",
        usage: "memory.current",
        cached: ["active_file", "inactive_file"],
    },
];

/// The first version writes a number near 2^63 for no limit.
const NO_LIMIT: u64 = 1 << 60;

/// The number after `name` on a line of `text`.
fn field(text: &str, name: &str) -> Option<u64> {
    let mut words = text.lines().map(str::split_whitespace);
    words
        .find_map(|mut words| words.next().filter(|&first| first == name).and(words.next()))?
        .parse()
        .ok()
}

impl Version {
    fn room_in(&self, group: &Path) -> Option<u64> {
        let read = |name| fs::read_to_string(group.join(name)).unwrap_or_default();
        let limit: u64 = read(self.limit).trim().parse().ok().filter(|&limit| limit < NO_LIMIT)?;
        let (usage, stat) = (read(self.usage).trim().parse().unwrap_or(0_u64), read("memory.stat"));
        let cached = self.cached.iter().filter_map(|name| field(&stat, name)).sum();
        Some(limit.saturating_sub(usage.saturating_sub(cached)))
    }
}

/// The least room in this process's own group and in those above it, in the file system at `root`.
fn room_under(root: &Path) -> Option<u64> {
    let memberships = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    let mut rooms = vec![];
    for (controllers, own) in
        memberships.lines().filter_map(|line| line.split_once(':')?.1.split_once(':'))
    {
        let is_listed =
            |version: &&Version| controllers.split(',').any(|name| name == version.controller);
        let Some(version) = VERSIONS.iter().find(is_listed) else { continue };
        let groups = Path::new(own.trim_start_matches('/')).ancestors();
        rooms.extend(
            groups.filter_map(|group| version.room_in(&root.join(version.mount).join(group))),
        );
    }
    rooms.into_iter().min()
}

/// The bytes that this process may still take, if any group limits them.
pub fn room() -> Option<u64> {
    room_under(Path::new("/"))
}

/// While this lives, an allocation that the container could not back is refused, as under
/// `ulimit`. It is for work whose need is not known ahead.
pub struct Hold {
    #[cfg(target_os = "linux")]
    before: rustix::process::Rlimit,
}

#[cfg(target_os = "linux")]
mod limit {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    use super::{Hold, field, fs, room};
    use crate::memory::cores;

    /// This limit counts what is reserved as well as what is used. Each thread reserves a stack,
    /// and the small allocations, which cannot report a failure, must never meet the limit.
    const STACK: u64 = 2 << 20;
    const SMALL_ALLOCATIONS: u64 = 8 << 20;

    impl Hold {
        pub fn new() -> Option<Self> {
            let (room, before) = (room()?, getrlimit(Resource::Data));
            let taken = 1024 * field(&fs::read_to_string("/proc/self/status").ok()?, "VmData:")?;
            let most = taken + room + cores() * STACK + SMALL_ALLOCATIONS;
            let current = Some(before.current.unwrap_or(u64::MAX).min(most));
            setrlimit(Resource::Data, Rlimit { current, ..before }).ok().map(|()| Self { before })
        }
    }

    impl Drop for Hold {
        fn drop(&mut self) {
            let _ = setrlimit(Resource::Data, self.before);
        }
    }
}

#[cfg(not(target_os = "linux"))]
impl Hold {
    pub fn new() -> Option<Self> {
        None
    }
}

#[test]
fn the_tightest_group_decides_and_its_cached_files_are_free() {
    let room = |files: &[(&str, &str)]| {
        let root = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = root.path().join(name.replace('~', "sys/fs/cgroup"));
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        room_under(root.path())
    };
    let nested = [
        ("proc/self/cgroup", "0::/pod/job\n"),
        ("~/pod/job/memory.max", "max\n"),
        ("~/pod/memory.max", "1000\n"),
        ("~/pod/memory.current", "900\n"),
        ("~/pod/memory.stat", "anon 400\ninactive_file 300\nactive_file 200\n"),
        ("~/memory.max", "5000\n"),
    ];
    assert_eq!((room(&nested), room(&nested[..2])), (Some(600), None));
    // Inside a container of the first version, the process's own group is mounted as the root.
    let first = [
        ("proc/self/cgroup", "5:pids:/\n4:memory:/docker/abc\n0::/\n"),
        ("~/memory/memory.limit_in_bytes", "800\n"),
        ("~/memory/memory.usage_in_bytes", "100\n"),
    ];
    assert_eq!(room(&first), Some(700));
    assert_eq!(room(&[first[0], (first[1].0, "9223372036854771712\n")]), None);
}
