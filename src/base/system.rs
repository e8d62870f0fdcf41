//! What the library asks of the operating system.

use std::fs;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::UNIX_EPOCH;

/// The least size of a page of memory.
pub(crate) const PAGE: usize = 4096;

/// Assumed where the system does not tell.
const UNKNOWN_MEMORY: u64 = 4 << 30;

/// Bytes of physical memory, or fewer in a container or a cluster job, where passing a limit would
/// have the process killed, stalled or refused.
pub(crate) fn usable_memory() -> u64 {
    machine_memory().min(process_limit().unwrap_or(u64::MAX))
}

/// Reading the limits takes longer than many computations do, so they are read once in each second.
fn machine_memory() -> u64 {
    static BYTES: AtomicU64 = AtomicU64::new(0);
    static READ_AT: AtomicU64 = AtomicU64::new(0);
    let now = UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs());
    let known = BYTES.load(Relaxed);
    if READ_AT.swap(now, Relaxed) == now && known > 0 {
        return known;
    }
    let groups = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    let limit = group_limit(&groups, Path::new("/sys/fs/cgroup")).unwrap_or(u64::MAX);
    let bytes = limit.min(physical_memory().unwrap_or(UNKNOWN_MEMORY));
    BYTES.store(bytes, Relaxed);
    bytes
}

/// The least limit of these control groups and of those above them.
fn group_limit(groups: &str, root: &Path) -> Option<u64> {
    let files = groups
        .lines()
        .filter_map(|line| line.split_once(':')?.1.split_once(":/"))
        .flat_map(|(controllers, group)| {
            let names: &[&str] = match controllers {
                "" => &["memory.max", "memory.high"],
                "memory" => &["memory.limit_in_bytes"],
                _ => &[],
            };
            Path::new(group).ancestors().flat_map(move |folder| {
                names.iter().map(move |name| root.join(controllers).join(folder).join(name))
            })
        });
    files.filter_map(|file| fs::read_to_string(file).ok()?.trim().parse().ok()).min()
}

pub(crate) fn has_memory_cap() -> bool {
    process_limit().is_some_and(|bytes| bytes < i64::MAX as u64)
}

/// Linux grows the stack of the main thread on demand, and kills the process if a cap on memory leaves no
/// room for that. So under a cap, a long call grows the stack before it uses up the memory.
#[cfg(target_os = "linux")]
pub(crate) fn secure_stack() {
    const BYTES: usize = 512 << 10;
    #[inline(never)]
    fn touch() {
        std::hint::black_box(&mut std::mem::MaybeUninit::<[u8; BYTES]>::uninit());
    }
    // SAFETY: neither call takes a pointer or has a precondition.
    let is_main = || unsafe { libc::syscall(libc::SYS_gettid) == libc::getpid() as libc::c_long };
    if has_memory_cap() && is_main() && can_map(2 * BYTES) {
        touch();
    }
}

/// The lesser of `ulimit -v` and `ulimit -d`. No limit reads as a huge one.
fn process_limit() -> Option<u64> {
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    return [libc::RLIMIT_AS, libc::RLIMIT_DATA]
        .into_iter()
        .filter_map(|resource| {
            let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
            // SAFETY: `limit` is a whole `rlimit`, and the call writes nothing else.
            let known = unsafe { libc::getrlimit(resource, &raw mut limit) } == 0;
            #[allow(clippy::useless_conversion, reason = "it has 32 bits on some systems")]
            known.then_some(u64::from(limit.rlim_cur))
        })
        .min();
    #[cfg(not(any(target_os = "linux", target_os = "macos")))]
    None
}

#[cfg(unix)]
fn positive_setting(name: libc::c_int) -> Option<usize> {
    // SAFETY: `sysconf` takes no pointers and has no preconditions.
    usize::try_from(unsafe { libc::sysconf(name) }).ok().filter(|&value| value > 0)
}

#[cfg(unix)]
fn physical_memory() -> Option<u64> {
    let pages = positive_setting(libc::_SC_PHYS_PAGES)? as u64;
    Some(pages.saturating_mul(positive_setting(libc::_SC_PAGESIZE)? as u64))
}

#[cfg(windows)]
fn physical_memory() -> Option<u64> {
    /// `MEMORYSTATUSEX`.
    #[repr(C)]
    #[derive(Default)]
    struct Status {
        length: u32,
        load: u32,
        total_physical: u64,
        others: [u64; 6],
    }
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GlobalMemoryStatusEx(status: *mut Status) -> i32;
    }
    let mut status = Status { length: size_of::<Status>() as u32, ..Status::default() };
    // SAFETY: `status` has the layout that Windows documents, and says how long it is.
    (unsafe { GlobalMemoryStatusEx(&raw mut status) } != 0).then_some(status.total_physical)
}

#[cfg(not(any(unix, windows)))]
fn physical_memory() -> Option<u64> {
    None
}

/// Whether the process may map this many more bytes, apart from what its allocator holds already.
pub(crate) fn can_map(bytes: usize) -> bool {
    #[cfg(unix)]
    // SAFETY: a new private mapping overlaps nothing, and nothing but this call knows of it.
    return unsafe {
        let (access, flags) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
        let start = libc::mmap(std::ptr::null_mut(), bytes, access, flags, -1, 0);
        start != libc::MAP_FAILED && libc::munmap(start, bytes) == 0
    };
    #[cfg(not(unix))]
    super::allocator::has_room(bytes)
}

/// Asks for huge pages under a large vector. First touching small pages costs more than most of
/// the kernels do.
#[inline]
pub(crate) fn prefer_huge_pages<T>(items: &Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        const WORTHWHILE: usize = 4 << 20;
        let bytes = items.capacity() * size_of::<T>();
        if bytes >= WORTHWHILE
            && let Some(page) = positive_setting(libc::_SC_PAGESIZE)
        {
            // Advising whole pages keeps the allocator's mapping in one piece, so it can be moved.
            let start = items.as_ptr().map_addr(|address| address & !(page - 1));
            let len = bytes + (items.as_ptr().addr() - start.addr());
            // SAFETY: every page of the range holds part of `items`, so it is mapped. The advice
            // changes no contents, and a refusal is harmless.
            unsafe { libc::madvise(start.cast_mut().cast(), len, libc::MADV_HUGEPAGE) };
        }
    }
    #[cfg(not(target_os = "linux"))]
    let _ = items;
}

/// The core that this thread runs on, if the system tells.
pub(crate) fn current_core() -> Option<usize> {
    #[cfg(target_os = "linux")]
    // SAFETY: `sched_getcpu` takes no pointers and has no preconditions.
    return usize::try_from(unsafe { libc::sched_getcpu() }).ok();
    #[cfg(not(target_os = "linux"))]
    None
}

/// Moves this thread off `core`, and leaves it free to return. In a virtual machine, Linux often
/// keeps a new thread on the core of its parent for milliseconds while others are idle.
pub(crate) fn leave_core(core: usize) {
    #[cfg(target_os = "linux")]
    if current_core() == Some(core) && core < libc::CPU_SETSIZE as usize {
        let size = size_of::<libc::cpu_set_t>();
        // SAFETY: all zeros is a set, each set has `size` bytes, and `core` is within it. Only this
        // thread is affected, and a refusal changes nothing.
        unsafe {
            let mut allowed: libc::cpu_set_t = std::mem::zeroed();
            if libc::sched_getaffinity(0, size, &raw mut allowed) == 0 {
                let mut others = allowed;
                libc::CPU_CLR(core, &mut others);
                libc::sched_setaffinity(0, size, &raw const others);
                libc::sched_setaffinity(0, size, &raw const allowed);
            }
        }
    }
    #[cfg(not(target_os = "linux"))]
    let _ = core;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_limit_of_a_group_and_its_ancestors_counts() {
        let root = std::env::temp_dir().join(format!("nsfact-groups-{}", std::process::id()));
        for (file, limit) in [
            ("job/memory.max", "900"),
            ("job/memory.high", "max"),
            ("job/step/memory.max", "max"),
            ("job/step/memory.high", "700"),
            ("memory/old/memory.limit_in_bytes", "500"),
        ] {
            fs::create_dir_all(root.join(file).parent().unwrap()).unwrap();
            fs::write(root.join(file), format!("{limit}\n")).unwrap();
        }
        let groups =
            ["0::/job/step/task", "0::/job", "0::/", "3:cpu:/job\n4:memory:/old", "3:cpu:/old", ""];
        let limits = groups.map(|groups| group_limit(groups, &root));
        fs::remove_dir_all(&root).unwrap();
        assert_eq!(limits, [Some(700), Some(900), None, Some(500), None, None]);
    }

    #[test]
    fn the_system_tells_its_memory() {
        assert!(physical_memory().is_some_and(|bytes| bytes > 1 << 28));
    }
}
