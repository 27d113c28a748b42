package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lorax's {@code string}: a character tree of degree 1, one node a character, that costs about as much as a {@link
 * String} until someone walks into it.
 *
 * <pre>
 * packed     Text - "hi"
 * unpacked   Text - 'h' - 'i'
 * </pre>
 *
 * <p>{@link #tree()}, {@link #child} and {@link #setValue} unpack it, once and in place, so that everyone who holds
 * this string or its nodes sees each edit. The other methods leave it packed. A string is mutable and not thread-safe;
 * the empty string is the empty tree, but the handle itself is never null.
 */
@SuppressWarnings("exports")
public final class Text implements Comparable<Text> {
    /** How far a walk goes that saves making an index. A loop over suffixes would make one for each. */
    private static final int SHORT_WALK = 16;

    /**
     * A String, TextPieces, or a StringBuilder once a character has been set, none of them empty; or a CharTree or its
     * TextIndex; or null for the empty string.
     */
    private @Nullable Object content;

    private Text(@Nullable Object content) {
        this.content = content;
    }

    /** Gives a new string with these characters; null gives the empty string. */
    public static Text of(@Nullable String characters) {
        return new Text(characters == null || characters.isEmpty() ? null : characters);
    }

    /** Gives a new string of one character. */
    public static Text of(char character) {
        return new Text(String.valueOf(character));
    }

    /**
     * Gives a string made of these very nodes; null gives the empty string.
     *
     * @throws LoraxException unless the tree has degree 1
     */
    public static Text of(@Nullable CharTree tree) {
        if (tree != null && tree.declaredDegree() > 1) {
            throw Faults.notAString(tree.declaredDegree());
        }
        return new Text(Trees.checkDegree(tree, 1));
    }

    /** Gives a CharSequence, a CharTree or null. Any pieces are joined once and for all. */
    private @Nullable Object whole() {
        Object whole = content;
        if (whole instanceof TextPieces pieces) {
            whole = pieces.toString();
            content = whole;
        }
        return whole instanceof TextIndex index ? index.nodes[0] : whole;
    }

    /** Gives this string's own nodes, or null if it is empty. */
    public @Nullable CharTree tree() {
        if (whole() instanceof CharSequence packed) {
            content = unpack(packed, 1);
        }
        return (CharTree) whole();
    }

    /** Gives this string's own nodes for degree 1, and a copy for a wider degree, as a string is never widened. */
    public @Nullable CharTree tree(int degree) {
        return Degrees.validOrOpen(degree) == 1 ? tree() : unpack(toString(), degree);
    }

    private static @Nullable CharTree unpack(CharSequence characters, int degree) {
        CharTree head = null;
        for (int i = characters.length() - 1; i >= 0; i--) {
            CharTree node = new CharTree(characters.charAt(i));
            Slots.initDegree(node, degree);
            Links.link(node, 0, head);
            head = node;
        }
        return head;
    }

    /**
     * Gives the first character.
     *
     * @throws LoraxException if the string is empty
     */
    public char value() {
        return whole() instanceof CharSequence packed
                ? packed.charAt(0)
                : head("@").value();
    }

    /**
     * Replaces the first character, and gives the new one.
     *
     * @throws LoraxException if the string is empty
     */
    public char setValue(char value) {
        return head("@").setValue(value);
    }

    /**
     * Gives the rest of the string for slot 0, made of the same nodes, and the empty string for a later slot.
     *
     * @throws LoraxException if the string is empty or the slot is negative
     */
    public Text child(int slot) {
        return new Text(head("%").child(slot));
    }

    private CharTree head(String operation) {
        CharTree head = tree();
        if (head == null) {
            throw Faults.emptyString(operation);
        }
        return head;
    }

    /** Tells whether there are no characters. */
    public boolean isEmpty() {
        return content == null;
    }

    /**
     * Lorax's {@code s#index}, in constant time. The first use after the nodes have been made or relinked is linear.
     *
     * @throws LoraxException if there is no such character
     */
    public char get(int index) {
        if (nearNode(index) == null) {
            checkIndex(index);
        }
        return charAt(index);
    }

    /**
     * Lorax's {@code s#index = value}, at the cost of {@link #get}; gives the value.
     *
     * @throws LoraxException if there is no such character
     */
    public char set(int index, char value) {
        CharTree near = nearNode(index);
        if (near != null) {
            return near.setValue(value);
        }
        checkIndex(index);
        if (!(whole() instanceof CharSequence packed)) {
            return nodes()[index].setValue(value);
        }
        StringBuilder own = packed instanceof StringBuilder edited ? edited : new StringBuilder(packed.toString());
        own.setCharAt(index, value);
        content = own;
        return value;
    }

    private @Nullable CharTree nearNode(int index) {
        CharTree node = index >= 0 && index < SHORT_WALK && content instanceof CharTree head ? head : null;
        for (int i = 0; i < index && node != null; i++) {
            node = node.child(0);
        }
        return node;
    }

    private void checkIndex(int index) {
        if (index < 0 || index >= size()) {
            throw Faults.fault("#", "index " + index + " is outside a string of size " + size());
        }
    }

    /** As {@link #get}, but it fails as {@link String#charAt} does. */
    public char charAt(int index) {
        Object now = content;
        if (now instanceof String packed) {
            return packed.charAt(index);
        }
        CharTree near = nearNode(index);
        if (near != null) {
            return near.value();
        } else if (index < 0 || index >= size()) {
            return toString().charAt(index);
        } else if (now instanceof StringBuilder edited) {
            return edited.charAt(index);
        }
        return now instanceof TextPieces pieces ? pieces.charAt(index) : nodes()[index].value();
    }

    private CharTree[] nodes() {
        if (content instanceof TextIndex index && index.holds()) {
            return index.nodes;
        }
        TextIndex index = new TextIndex(head("#"));
        content = index;
        return index.nodes;
    }

    /** Counts the characters, at the cost of {@link #get}. */
    public int size() {
        Object now = content;
        if (now instanceof TextPieces pieces) {
            return pieces.length;
        }
        if (now instanceof String packed) {
            return packed.length();
        }
        return now == null ? 0 : now instanceof StringBuilder edited ? edited.length() : nodes().length;
    }

    /** Gives a packed string with the same characters, which shares no node with this one. */
    public Text copy() {
        return of(toString());
    }

    /** Gives a new, packed string: this one's characters and then the other's, as they are now. */
    public Text plus(Text other) {
        return plus(other.toString());
    }

    /** Gives a new, packed string with more characters. Growing a string this way does not copy all of it each time. */
    public Text plus(String more) {
        if (isEmpty()) {
            return of(more);
        }
        return new Text(content instanceof TextPieces pieces ? pieces.plus(more) : TextPieces.join(toString(), more));
    }

    /** Compares in dictionary order, by UTF-16 unit. */
    @Override
    public int compareTo(Text other) {
        if (whole() instanceof String mine && other.whole() instanceof String theirs) {
            return mine.compareTo(theirs);
        }
        // Reading no further than the first difference keeps a loop such as while (s != "") s = s%0; linear.
        Reader mine = new Reader(whole());
        Reader theirs = new Reader(other.whole());
        while (true) {
            int left = mine.read();
            int right = theirs.read();
            if (left != right || left < 0) {
                return left - right;
            }
        }
    }

    /** Tells whether the other is a {@code Text} with the same characters. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Text text)) {
            return false;
        }
        return (whole() instanceof String mine && text.whole() instanceof String theirs)
                ? mine.equals(theirs)
                : compareTo(text) == 0;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Gives the characters. */
    @Override
    public String toString() {
        Object whole = whole();
        return whole instanceof String packed
                ? packed
                : whole instanceof StringBuilder edited ? edited.toString() : pack(tree());
    }

    private static String pack(@Nullable CharTree head) {
        StringBuilder characters = new StringBuilder();
        for (CharTree node = head; node != null; node = node.child(0)) {
            characters.append(node.value());
        }
        return characters.toString();
    }

    /** Reads the characters of either form. */
    private static final class Reader {
        private final CharSequence packed;
        private int index;
        private @Nullable CharTree node;

        Reader(@Nullable Object content) {
            packed = content instanceof CharSequence characters ? characters : "";
            node = content instanceof CharTree tree ? tree : null;
        }

        /** Gives the next character, or -1 at the end. */
        int read() {
            if (node == null) {
                return index < packed.length() ? packed.charAt(index++) : -1;
            }
            char character = node.value();
            node = node.child(0);
            return character;
        }
    }
}
