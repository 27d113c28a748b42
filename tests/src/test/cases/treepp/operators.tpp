func said<bool>(bool b) { print(b); return b; }
print(2 + 3 * 4 - -6 / 4);                  (* out: 15 *)
print(-7 % 3);                              (* out: -1 *)
print(1. / 0.);                             (* out: Infinity *)
print('c' - 'a' + 'A');                     (* out: C *)
print(!false && false);                     (* out: false *)
print(true || false && false);              (* out: true *)
print(1 < 2 == 2 < 3);                      (* out: true *)
said(false) && said(true);                  (* out: false *)
said(true) || said(false);                  (* out: true *)
print(('a' < 'b', "ab" < "b", "b" <= "ab", "a" >= "a", 2.5 > 2.));  (* out: (true, true, false, true, true) *)
print(((1,) < (1, 0), () < (1,), (2,) > (1, 9), (1, 2) <= (1, 2))); (* out: (true, true, true, true) *)
print((("a", "b"), ("c",)) < (("a", "b"), ("d",)));                 (* out: true *)
float nan = 0. / 0.;
print(((nan,) < (1.,), (nan,) >= (1.,), (0.,) <= (-0.,)));          (* out: (false, false, true) *)
string oak = "o";
oak += "ak";
print((oak == "oak", oak != "oak"));        (* out: (true, false) *)
tuple<int> big = (1000, 1000);
print(big[0] == big[1]);                    (* out: true *)
print((() == (), big + () == big, sort(big) == big, big == big));   (* out: (false, false, false, true) *)
tuple<int> none;
tuple<int> other;
print(none == other);                       (* out: false *)
print([NULL, 1] == [NULL, 1]);              (* out: false *)
print((1 == NULL, NULL != 'c', oak == NULL, big == [], NULL == NULL)); (* out: (false, true, false, false, true) *)
print(said(true) == NULL);                  (* out: true *)
(* out: false *)
func same = said;
print((same == said, said == NULL, (said,).count(said) == 1));      (* out: (true, false, true) *)
int a; int b;
a = b = 7;
a += b -= 2;
a *= 3; a /= 2; a %= 10;
print((a, b));                              (* out: (8, 5) *)
print((a++, a--, a));                       (* out: (8, 9, 8) *)
char c = 'a'; c++; c += 'b' - 'a';
float f = 1.; f--; f -= 0.5;
print(c);                                   (* out: c *)
print(f);                                   (* out: -0.5 *)
node<int> p = [NULL, 1];
print(p <<+ 2 * 3 + 1 == p);                (* out: true *)
print(p <<-==p);                            (* out: true *)
