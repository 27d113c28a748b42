func down<int>(int n) { if (n == 0) return 0; return down(n - 1) + 1; }
int levels = down(200000);
node<int> top = [NULL, 0];
node<int> low = top:0;
for i in range(1, levels) low = [low, i];
for i in range(0, levels) top = [NULL, i] <<+ top;
node<int> twin = low;
print((depth(twin), height(root(twin))));   (* out: (399999, 400000) *)
(* This would take minutes if a position cost the size of the tree. *)
int sum;
for i in range(0, 200000) sum += top:(i % 2).data - 199998;
print(sum);                                 (* out: 100000 *)
top.parent = low;                           (* fault *)
