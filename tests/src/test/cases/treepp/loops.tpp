for (int i = 0, j = 3; i < j; i++, j--) print((i, j));  (* out: (0, 3) *)
(* out: (1, 2) *)
int n;
for (;;) if (n++ == 2) break;
while (n > 0) { n -= 2; if (n > 0) continue; print(n); }    (* out: -1 *)
if (n > 0) print(1); else if (n == 0) print(2); else print(3);  (* out: 3 *)
if (true) if (false) print(1); else print(2);   (* out: 2 *)
for i in range(3, 3) print(i);
for i in range(n, n + 1) { n = 9; print(i); }   (* out: -1 *)
node<int> t = [NULL, 1] <<+ 2;
for x in t [x, x.data * 10];
print(t);                                       (* out: 1[2[20], 10] *)
for i in range(0, 2) (t:i).data++;
for x in t:3 x.parent = NULL;
print(t);                                       (* out: 2[] *)
func down<tuple<int>>(int from, int to) { return (to - 1, from); }
func pair<tuple<int>>() { return (4, 5); }
func twice<tuple<int>>(int x) { return (x, x); }
int sum;
for x in down() range(1, 3) print(x);           (* out: 2 *)
(* out: 1 *)
for x in pair() sum += x;
for x in twice() n sum += x;
for x in pair() continue;
for x in twice() t.data if (x > 0) sum++;
print(sum);                                     (* out: 29 *)
for x in pair() print(x);                       (* out: 4 *)
(* out: 5 *)
tuple<int> items = (2, 1);
for x in sort() items { items += (x,); }
print(items);                                   (* out: (2, 1, 1, 2) *)
