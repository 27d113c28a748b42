func twice<int>(int n) { return 2 * n; } (* This comment starts behind a function,
and ends on the next line. *)
print(twice(2)); (* out: 4 *)
