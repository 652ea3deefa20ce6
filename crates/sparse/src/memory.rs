//! Large allocations, and how much room there is for them.

use std::fs::read_to_string;
use std::ops::{Deref, DerefMut};
use std::path::Path;

use memmap2::MmapMut;

use crate::Error;

/// Fewer numbers come from the allocator, which reuses memory that is still in the caches.
const MIN_MAPPED: usize = 1 << 21;

/// Zeroed numbers. Many lie in huge pages where the system has them: small pages cost more to touch than to fill.
#[derive(Debug)]
pub(crate) enum Numbers {
    Allocated(Vec<f64>),
    Mapped(MmapMut),
}

impl Numbers {
    pub(crate) fn zeros(count: usize) -> Result<Self, Error> {
        if count < MIN_MAPPED {
            return Ok(Self::Allocated(vec![0.0; count]));
        }
        let map = MmapMut::map_anon(8 * count).map_err(|_| Error::OutOfMemory { bytes: 8 * count as u64 })?;
        #[cfg(target_os = "linux")]
        map.advise(memmap2::Advice::HugePage).ok();
        Ok(Self::Mapped(map))
    }
}

impl Deref for Numbers {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        match self {
            Self::Allocated(numbers) => numbers,
            Self::Mapped(bytes) => bytemuck::cast_slice(bytes),
        }
    }
}

impl DerefMut for Numbers {
    #[inline]
    fn deref_mut(&mut self) -> &mut [f64] {
        match self {
            Self::Allocated(numbers) => numbers,
            Self::Mapped(bytes) => bytemuck::cast_slice_mut(bytes),
        }
    }
}

/// The bytes that this process may still take: the least of the free memory and of what its control groups and
/// its address-space limit leave. `None` where the system does not say (anywhere but on Linux).
pub fn available_memory() -> Option<u64> {
    let free = number_after("/proc/meminfo", "MemAvailable:").map(|kilobytes| kilobytes << 10);
    let mapped = number_after("/proc/self/status", "VmSize:").unwrap_or(0) << 10;
    let address_space =
        number_after("/proc/self/limits", "Max address space").map(|limit| limit.saturating_sub(mapped));

    let resident = number_after("/proc/self/status", "VmRSS:").unwrap_or(0) << 10;
    let membership = read_to_string("/proc/self/cgroup").unwrap_or_default();
    let group = membership.lines().find_map(|line| line.strip_prefix("0::/")).unwrap_or_default();
    let files = Path::new(group).ancestors().map(|group| group.join("memory.max"));
    let limits = files.chain(["memory/memory.limit_in_bytes".into()]);
    let limits = limits.filter_map(|file| number_after(Path::new("/sys/fs/cgroup").join(file), ""));
    limits.map(|limit| limit.saturating_sub(resident)).chain(free).chain(address_space).min()
}

fn number_after(file: impl AsRef<Path>, label: &str) -> Option<u64> {
    let text = read_to_string(file).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
