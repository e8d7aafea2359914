"""From pictures of answer sheets to responses. Reading the pictures needs the extra `[scan]`."""
