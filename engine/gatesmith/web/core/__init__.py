"""What every app shares: pages, security headers, secrets, rate counters and sweeps."""
