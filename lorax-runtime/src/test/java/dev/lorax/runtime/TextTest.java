package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.assertWhole;
import static dev.lorax.runtime.Trees.append;
import static dev.lorax.runtime.Trees.insert;
import static dev.lorax.runtime.Trees.prepend;
import static dev.lorax.runtime.Trees.setChild;
import static dev.lorax.runtime.Trees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
class TextTest {
    private static Text unpacked(String characters) {
        return Text.of(Text.of(characters).tree());
    }

    @Test
    void theEmptyStringIsTheEmptyTree() {
        for (Text empty : List.of(
                Text.of(""),
                Text.of((String) null),
                Text.of((CharTree) null),
                Text.of('a').child(0))) {
            assertThat(empty.isEmpty() && empty.tree() == null && empty.tree(2) == null)
                    .isTrue();
            assertThat(empty.size()).isZero();
            assertPrints(empty.copy(), "");
            assertFault(empty::value, "@: the string is empty");
            assertFault(() -> empty.setValue('a'), "@: the string is empty");
            assertFault(() -> empty.child(0), "%: the string is empty");
        }
    }

    @Test
    void everyStageOfAGrowingStringIsAStringOfItsOwn() {
        Random random = new Random(1);
        List<Text> texts = new ArrayList<>(List.of(Text.of("")));
        List<String> expected = new ArrayList<>(List.of(""));
        for (int i = 0; i < 1000; i++) {
            int from = Math.max(0, i - random.nextInt(2));
            String more = String.valueOf((char) ('a' + i % 26)).repeat(random.nextInt(i % 50 == 0 ? 600 : 8));
            texts.add(texts.get(from).plus(more));
            expected.add(expected.get(from) + more);
        }
        for (int i = 1; i < texts.size(); i++) {
            Text text = texts.get(i);
            String plain = expected.get(i);
            assertThat(text.size()).isEqualTo(plain.length());
            boolean firstReadAgrees = switch (i % 5) {
                case 0 -> text.equals(Text.of(plain));
                case 1 -> unpacked(plain).compareTo(text) == 0;
                case 2 -> Trees.size(text.tree()) == plain.length();
                case 3 -> text.isEmpty() || text.value() == plain.charAt(0);
                default -> text.hashCode() == plain.hashCode();
            };
            assertThat(firstReadAgrees).as("stage %d", i).isTrue();
            assertThat(text).hasToString(plain);
        }
    }

    @Test
    void bothFormsCompareAndHashAsStringsDo() {
        List<String> samples = List.of("", "\0", "a", "ab", "b", "\uffff", "😀");
        for (String left : samples) {
            for (String right : samples) {
                for (Text a : List.of(Text.of(left), unpacked(left))) {
                    for (Text b : List.of(Text.of(right), unpacked(right))) {
                        assertThat(Integer.signum(a.compareTo(b))).isEqualTo(Integer.signum(left.compareTo(right)));
                        assertThat(a.equals(b)).isEqualTo(left.equals(right));
                        assertThat(a.hashCode()).isEqualTo(left.hashCode());
                        assertPrints(a.plus(b), left + right);
                    }
                }
            }
        }
    }

    @Test
    void aliasesSeeEditsAndCopiesDoNot() {
        Text word = Text.of("hello");
        Text copy = word.copy();
        Text sum = word.plus(Text.of(""));
        Text tail = word.child(0);
        tail.setValue('a');
        setChild(tail.tree(), 0, Text.of("t"));
        assertPrints(List.of(word, tail, copy, sum), "[hat, at, hello, hello]");
        assertThat(tail.tree().parent() == word.tree()).isTrue();
        assertThat(tail.value()).isEqualTo('a');
        assertThat(word.child(1).isEmpty()).isTrue();
        assertFault(() -> word.child(-1), "negative");
    }

    @Test
    void aWiderTreeGetsACopy() {
        Text word = Text.of("ab");
        CharTree wide = tree('x').widen(4);
        setChild(wide, 0, word);
        append(wide, word);
        prepend(wide, word);
        insert(wide, 1, Text.of('c'));
        assertPrints(wide, "'x'['a'['b'], 'c', 'a'['b'], 'a'['b']]");
        assertWhole(wide);
        assertThat(word.tree().degree()).isEqualTo(1);
        assertThat(append(tree('x'), word) == word.tree()).isTrue();
        assertFault(() -> Text.of(wide), "a string has degree 1, but this char tree has degree 4");
    }
}
