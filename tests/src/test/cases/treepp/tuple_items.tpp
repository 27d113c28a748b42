tuple<int> t = (1, 2, 3,);
tuple<int> before = t;
print(t[0] = 7);                    (* out: 7 *)
t[1] += 10;
print(t[2]++);                      (* out: 3 *)
t += (5,);
print(t);                           (* out: (7, 12, 4, 5) *)
print(before);                      (* out: (1, 2, 3) *)
int i;
t[i++] *= 2;
print((t[0], i));                   (* out: (14, 1) *)
func reset<int>() { t = (0, 0); return 9; }
t[1] = reset();
print(t);                           (* out: (0, 9) *)
tuple<tuple<string>> rows = (("a", "b"), ("c",));
rows[0][1] += "!";
print(rows);                        (* out: (("a", "b!"), ("c",)) *)
node<tuple<int>> n = [NULL, before];
n:0.data[0] = 8;
print(n);                           (* out: (8, 2, 3)[] *)
print(len("größe"));                (* out: 5 *)
print(("a" + "b", "c").index("ab"));            (* out: 0 *)
print(before.index(9));                         (* out: -1 *)
print((before, (1, 2, 3)).count(before));       (* out: 1 *)
print((n, [NULL, n.data], NULL).index(NULL));   (* out: 2 *)
print(([NULL, 1],).count([NULL, 1]));           (* out: 0 *)
print((0., -0., 0. / 0.).count(0.));            (* out: 2 *)
print(sort(("pear", "Fig", "apple")));          (* out: ("Fig", "apple", "pear") *)
print(sort(((2,), (1, 5), (), (1,))));          (* out: ((), (1,), (1, 5), (2,)) *)
print(sort((0. / 0., 2., -1.)));                (* out: (-1.0, 2.0, NaN) *)
t[2] = 1;                           (* fault *)
