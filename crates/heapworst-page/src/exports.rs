//! What the browser calls, and the one function that it lends.
#![allow(
    unsafe_code,
    reason = "only to name three functions for the linker. A generator of bindings would do no \
              more, and would have to be built before every page"
)]

use std::sync::{Mutex, MutexGuard, PoisonError};

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// The page copies the message, and writes nothing.
    safe fn hear(message: *const u8, len: usize);
}

fn request() -> MutexGuard<'static, Vec<u8>> {
    static REQUEST: Mutex<Vec<u8>> = Mutex::new(vec![]);
    REQUEST.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Where the page is to write a request of `len` bytes.
#[unsafe(no_mangle)]
extern "C" fn make_room(len: usize) -> *mut u8 {
    let mut request = request();
    request.resize(len, 0);
    request.as_mut_ptr()
}

/// Works on the request that was written there.
#[unsafe(no_mangle)]
extern "C" fn respond() {
    let request = std::mem::take(&mut *request());
    crate::respond(&request, &|message| hear(message.as_ptr(), message.len()));
}
