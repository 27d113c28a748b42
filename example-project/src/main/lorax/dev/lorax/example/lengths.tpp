(* Sorts the symbols of a code by the number of their bits. *)

(* Gives a tree with a child for each length, shortest first, and below that its symbols. The top holds the longest. *)
func group<node<int>>(node<int> code) {
    node<int> lengths = [[], -1];
    node<int> current;
    (* The loop goes level by level, so the lengths come in order. *)
    for n in code {
        if (len(n.children) > 0) continue;
        if (depth(n) > lengths.data) {
            lengths.data = depth(n);
            current = [lengths, depth(n)];
        }
        current <<+ n.data;
    }
    return lengths;
}
