int x = 1;
func outer<int>(int n) {
    int x = x + 1;
    int calls;
    func factorial<int>(int n) {
        calls++;
        if (n == 0) return 1;
        return n * factorial(n - 1);
    };
    func add<void>(int k) { n += k; return; }
    add(x);
    return factorial(n) + calls;
}
print(outer(3));                            (* out: 126 *)
tuple<func<int>()> each;
for i in range(0, 3) each += (func<int>() { return i; },);
print(each[0]() + each[2]());               (* out: 2 *)
func<int>(int) f = outer;
print(f(0));                                (* out: 5 *)
func<void>(string s) { print(s); }("now");  (* out: now *)
func forever<int>() { while (true) { return 4; } }
func three<float>(float a, char b, bool c) { return a; }
func g = three;
print(g(1.5, 'b', true));                   (* out: 1.5 *)
func main<int>() { return forever(); }
func toString<string>() { return "mine"; }
func data<int>(node<int> n) { return n.data + 1; }
print(main() + data([NULL, 1]));            (* out: 6 *)
print(toString());                          (* out: mine *)
f = NULL;
f(1);                                       (* fault *)
