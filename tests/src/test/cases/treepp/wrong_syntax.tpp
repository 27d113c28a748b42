int a = 1                                   (* error *)
int b = (a + ;                              (* error *)
print(a + b;                                (* error *)
int node = 3;                               (* error *)
print(node + 1);
string s = "open;                           (* error *)
char c = 'ab';                              (* error *)
string r = "\r";                            (* error *)
float f = 1e3;                              (* error *)
float g = .5;                               (* error *)
// a comment                                (* error *)
if (a > 0 {                                 (* error *)
    print(s);
    a = "wrong";                            (* error *)
} else print(c);
for (int i = 0; i < ; i++) { print(i); }    (* error *)
for (x in s) { print(x); }                  (* error *)
int twice(int x) {                          (* error *)
    return 2 * x;
}
func half<int>(int x) {
    return twice(x) / ;                     (* error *)
}
func third<int>(int x)                      (* error *)
    return x / 3;
}
node<int> n = [5];                          (* error *)
n:-1;                                       (* error *)
++a;                                        (* error *)
a = a & 1;                                  (* error *)
print(a));                                  (* error *)
a = 1;
else a = 2;                                 (* error *)
tuple<int, int> t;                          (* error *)
boolean yes = true;                         (* error *)
func sum<int>(x, y) { return x + y; }       (* error *)
string lines = "one                         (* error *)
two";
print(unknown);                             (* error *)
