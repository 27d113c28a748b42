int i; float f; bool b; char c; string s; tuple<int> t; node<int> n; func<int>(int) g;
print(i);                           (* out: 0 *)
print(f);                           (* out: 0.0 *)
print(b);                           (* out: false *)
print((c,));                        (* out: ('\0',) *)
print((s,));                        (* out: ("",) *)
print(t);                           (* out: () *)
print(n);                           (* out: NULL *)
print(g);                           (* out: NULL *)
{
    int i; string s; tuple<string> t; Node<float> n;
    print(i + len(s) + len(t));     (* out: 0 *)
    print(empty(n));                (* out: true *)
}
print(2147483647 + 1);              (* out: -2147483648 *)
print(0.1 + 0.2);                   (* out: 0.30000000000000004 *)
print(100000. * 100000.);           (* out: 1.0E10 *)
(* The context gives these their types, at any depth. *)
tuple<tuple<string>> rows = ((), ("a",), () + ());
print(rows);                        (* out: ((), ("a",), ()) *)
tuple<node<char>> nodes = (NULL, [], [NULL, 'x']);
print(nodes);                       (* out: (NULL, NULL, 'x'[]) *)
node<tuple<float>> held = [[], ()] <<+ (1.5,) <<+ sort(());
print(held);                        (* out: ()[(1.5,), ()] *)
node<func<int>(int)> steps = [NULL, NULL] <<+ func<int>(int x) { return x + 1; };
steps <<+ NULL;
print(steps);                       (* out: NULL[<function>, NULL] *)
print(steps:1.data(4));             (* out: 5 *)
tuple<func> both = (steps:1.data, NULL);
print(both[0](1));                  (* out: 2 *)
print([NULL, (held,)]);             (* out: (()[(1.5,), ()],)[] *)
print([NULL, true] <<+ false);      (* out: true[false] *)
print([NULL, 0.5].data * 2.);       (* out: 1.0 *)
print(NULL);                        (* out: NULL *)
print([]);                          (* out: NULL *)
print(());                          (* out: () *)
print(len(()) + height(NULL));      (* out: 0 *)
for x in () print(x);
for x in n print(x);
