int limit = 10;
int tree = 3;
tuple<string> words = ("ash", "elm");
func show<void>(node<int> t) { print(t); }
func second<node<int>>(node<int> t) { return t:2; }
func grow<node<int>>(node<int> t) { return t <<+ [0] 5; }
func greet<string>(string name) { return "hello " + name; }
func adder<func<int>(int)>(int n) { return func<int>(int x) { return x + n + limit; }; }
func apply<float>(func<float>(float) f) { return f(1.5); }
func class<int>() { return 1; }
func main<int>(int n) { return n; }
func pair<node<int>>(int top, int below) { return [NULL, top] <<+ below; }
func length<int>(tuple<int> items) { return len(items); }
