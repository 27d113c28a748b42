(* A family tree, in Tree++. *)

(* How many generations are shown. *)
int generations = 3;
tuple<string> titles = ("Dr", "Prof");

(* Lists the nodes of a subtree, each after its children. *)
func bottomUp<tuple<node<string>>>(node<string> top) {
    tuple<node<string>> order;
    for child in top.children {
        order += bottomUp(child);
    }
    return order + (top,);
};

(* The founder comes first. *)
node<string> family = [NULL, "Ann"];
family <<+ "Bob" <<+ "Cy";
node<string> dee = [family:1, "Dee"];  (* Bob's daughter *)

(* Makes a function that counts its calls. *)
func counter<func<int>()>() {
    int calls;  (* shared with the result *)
    return func<int>() {
        calls++;
        return calls;
    };
};

(* Everyone gets a title,
   the youngest first. *)
func next = counter();
for person in bottomUp() family {
    if (depth(person) < generations && person.data != "Cy") {
        person.data = titles[next() % len(titles)] + " " + person.data;
    }
}

node<string> before = family;  (* a copy *)
dee.parent = family;
family:2 = NULL;
for i in range(0, 3) {
    print((before:i.data, family:i.data));
}
print(family >> ^^);
