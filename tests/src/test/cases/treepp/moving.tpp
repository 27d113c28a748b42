func sample<node<char>>() {
    node<char> a = [NULL, 'a'] <<+ 'b' <<+ 'c' <<+ 'd';
    a:1 <<+ 'e' <<+ 'f';
    return a;
}
node<char> t = sample();
int last = 5;
print((t:last.data, t:(last - 1):0.data, t:1(t:0).data, t:1(t:(1 + 1)).data));  (* out: ('f', 'a', 'b', 'f') *)
print(t.children);                  (* out: ('b'['e', 'f'], 'c'[], 'd'[]) *)
print((depth(t), depth(t:4), height(t), height(t:4)));  (* out: (0, 2, 3, 1) *)
t:1.parent = t;
print(t);                           (* out: 'a'['c', 'd', 'b'['e', 'f']] *)
node<char> b = t:3;
b.parent = NULL;
print((t, root(b)));                (* out: ('a'['c', 'd'], 'b'['e', 'f']) *)
node<char> c = t:1;
t:1 = b:2;
print((t, b, c.parent));            (* out: ('a'['f', 'd'], 'b'['e'], NULL) *)
t = sample();
t:3 = t:1;
print(t);                           (* out: 'a'['c', 'b'['e', 'f']] *)
t:2 = t:2;
t:2(t:1) = NULL;
t:2 = t:3;
print(t);                           (* out: 'a'['c', 'f'] *)
print(t:1 = []);                    (* out: NULL *)
t:1.data++;
print(t);                           (* out: 'a'['g'] *)
(* An index names a child as it was before the move. *)
t = sample();
print(t <<+ [1] t:1);               (* out: 'a'['c', 'b'['e', 'f'], 'd'] *)
print(t <<+ [0] t:1);               (* out: 'a'['c', 'b'['e', 'f'], 'd'] *)
print(t >>+ t:5);                   (* out: 'a'['f', 'c', 'b'['e'], 'd'] *)
print(t >>+ [0] [NULL, 'x']);       (* out: 'a'['f', 'c', 'b'['e'], 'x', 'd'] *)
print(t <<+ [b, 'y']);              (* out: 'a'['f', 'c', 'b'['e'], 'x', 'd', 'y'] *)
t = sample();
print(t:1 >>^);                     (* out: 'e'['b'['f']] *)
print(t);                           (* out: 'a'['e'['b'['f']], 'c', 'd'] *)
