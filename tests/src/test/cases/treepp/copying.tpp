node<int> a = [NULL, 1] <<+ 2 <<+ 3;
node<int> b = a:2;
node<int> c;
c = b;
c.data = 9;
print((root(c), a, c.parent:1));    (* out: (1[2, 9], 1[2, 3], 2[]) *)
c = (b);
print(c == b);                      (* out: true *)
func same<node<int>>(node<int> n) { return n; }
c = same(b);
print(c == b);                      (* out: true *)
tuple<node<int>> held = (a,);
held[0] = b;
print(held[0] == b);                (* out: true *)
func copied<bool>(node<int> n) { node<int> own = n; return own != n; }
print(copied(b));                   (* out: true *)
node<int> none;
c = none;
print(c);                           (* out: NULL *)
