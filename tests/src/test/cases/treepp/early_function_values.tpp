(* A function is the same value while the class is initialised as afterwards. *)
func one<int>() { return 1; }
func early = one;
int got = early();
bool same = early == one;
print(got);          (* out: 1 *)
print(same);         (* out: true *)
print(early == one); (* out: true *)
