# One chemical servicer with four kits. 'kessler rules chemical' prints every key that this file leaves as it is.
base: chemical
max_launches: 1
max_kits: 4
window_start: 2028-06-01
window_end: 2029-09-01
