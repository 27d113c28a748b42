(* A comment (* in a (* comment *) *) may hold "quotes", */ and \u000a,
   and several lines. *)
int range = 1, data = 2, parent = 3, continue = 4, print_ = 5, _x9 = 6, größe = 7, Größe = 8;
int tree = 1, mod = 2, null = 3, class = 4, java = 5, Text = 6, Nodes = 7, _ = 8;
print(range + data + parent + continue + print_ + _x9);     (* out: 21 *)
print(größe - Größe);                                       (* out: -1 *)
print(tree + mod + null + class + java + Text + Nodes + _); (* out: 36 *)
print(007);                                                 (* out: 7 *)
print(-2147483648);                                         (* out: -2147483648 *)
print(3.);                                                  (* out: 3.0 *)
print(3.5);                                                 (* out: 3.5 *)
print("a\tb\"c\'d\\ (* e *)");                              (* out: a	b"c'd\ (* e *) *)
print(('\n', '\'', '"'));                                   (* out: ('\n', '\'', '"') *)
node<int> t = [NULL, 1] <<+ 2;
print(t:1.data);                                            (* out: 2 *)
print(t : 1 . data);                                        (* out: 2 *)
for in in range(range, data) print(in);                     (* out: 1 *)
for i in range(0, 3) {
    if (i < 2) continue;
    print(continue);                                        (* out: 4 *)
}
node<int> root = t:1;
int height = height(root(root));
print(height);                                              (* out: 2 *)
func len<int>(int x) { return -x; }
print(len(3));                                              (* out: -3 *)
