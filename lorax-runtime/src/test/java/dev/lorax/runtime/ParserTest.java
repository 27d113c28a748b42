package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.ints;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParserTest {
    private static final Parser<Samples.Employee> EMPLOYEE =
            Parser.record("Employee", in -> new Samples.Employee(in.next(Parser.STRING), in.next(Parser.INT)));

    @Property(tries = 150, seed = "1")
    void whateverIsPrintedReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Character> character =
                () -> random.nextBoolean() ? "'\"\\[], \n\0".charAt(random.nextInt(9)) : (char) random.nextInt(0x10000);
        Supplier<Text> text = () -> Text.of("" + character.get() + character.get());
        roundTrip(random, Parser.INT, random::nextInt);
        roundTrip(random, Parser.LONG, random::nextLong);
        roundTrip(random, Parser.FLOAT, () -> Float.intBitsToFloat(random.nextInt()));
        roundTrip(random, Parser.DOUBLE, () -> Double.longBitsToDouble(random.nextLong()));
        roundTrip(random, Parser.BOOL, random::nextBoolean);
        roundTrip(
                random,
                Parser.JAVA_STRING,
                () -> random.nextBoolean() ? null : text.get().toString());
        roundTrip(random, EMPLOYEE, () -> new Samples.Employee(text.get(), random.nextInt()));
        roundTrip(random, Parser.list(Parser.CHAR), () -> List.of(character.get(), character.get()));
        roundTrip(random, Parser.dict(Parser.STRING, Parser.INT), () -> Dicts.dictOf(Dicts.entry(text.get(), 1)));
        roundTrip(
                random,
                Parser.tuple(in -> new Tuple2<>(in.next(Parser.BOOL), in.next(Parser.intTree(Parser.ANY)))),
                () -> new Tuple2<>(true, (IntTree) grow(random, 2, 3, random::nextInt)));
        Tree<Character> characters = grow(random, 1 + random.nextInt(2), 5, character);
        assertThat((Object) Parser.charTree(Parser.ANY).parse(Printer.print(characters)))
                .isEqualTo(characters);
    }

    private static <T> void roundTrip(Random random, Parser<T> values, Supplier<T> value) {
        int degree = 1 + random.nextInt(4);
        Tree<T> tree = grow(random, degree, 4, value);
        for (int declared : new int[] {degree, Parser.ANY, Tree.OPEN}) {
            assertThat((Object) Parser.tree(values, declared).parse(Printer.print(tree)))
                    .isEqualTo(tree);
        }
    }

    static <T> Tree<T> grow(Random random, int degree, int levels, Supplier<T> value) {
        if (levels == 0 || random.nextInt(4) == 0) {
            return null;
        }
        Tree<T> node = Trees.tree(value.get()).widen(degree);
        for (int slot = 0; slot < degree; slot++) {
            node.setChild(slot, grow(random, degree, levels - 1, value));
        }
        return node;
    }

    @Test
    void aMillionLevels() {
        Tree<Integer> deep = Samples.millionLevels();
        assertThat(deep.equals(ints(Printer.print(deep)))).isTrue();
    }

    @Test
    void theDegreeIsTheDeclaredTheWrittenOrTheLeast() {
        assertThat(Trees.degree(ints("6[]"))).isEqualTo(1);
        assertThat(Trees.degree(ints("1[2[3, null, null]]"))).isEqualTo(3);
        assertThat(Trees.degree(ints("<int>6[](4)"))).isEqualTo(4);
        assertThat(Trees.degree(Parser.intTree(5).parse("1[2]").child(0))).isEqualTo(5);
        assertThat(ints("1[2](*)").isOpen()).isTrue();
        assertThat(ints("0[" + "1,".repeat(65_536) + "1]").isOpen()).isTrue();
        assertThat((Object) ints("[](4)")).isNull();
        assertFault(() -> Parser.intTree(2).parse("1[2, 3, 4]"), "too wide for degree 2", "offset 8");
        assertFault(() -> ints("1[2, 3](1)"), "too wide for degree 1");
        assertFault(() -> ints("1[](0)"), "a degree is 1 to 65536");
    }

    @Test
    void takesWhatSourceCodeAllows() {
        assertThat((Object) Parser.longTree(2).parse("\uFEFF 5L\u00A0[\r\n\t007 ]\n"))
                .hasToString("5[7]");
        assertThat((Object) Parser.doubleTree(6).parse("4.[.7, 1, -1.5e3, NaN, -Infinity]"))
                .hasToString("4.0[0.7, 1.0, -1500.0, NaN, -Infinity]");
        assertThat((Object) Parser.floatTree(1).parse("1")).hasToString("1.0[]");
        assertThat((Object) Parser.boolTree(2).parse("true[null, false]")).hasToString("true[null, false]");
        assertThat((Object) Parser.charTree(2).parse("'a'[null, \"bc\"]")).hasToString("'a'[null, 'b'['c']]");
    }

    @Test
    void textThatIsNoLiteralIsItsOwnCharacters() {
        assertThat(List.of(" a[b ", "", "\"a\" b", "'tis", "nullity"))
                .allSatisfy(text -> assertThat(Parser.STRING.parse(text)).hasToString(text));
        assertThat(Parser.STRING.parse("'a'['\\u0062']")).hasToString("ab");
        assertThat(Parser.STRING.parse("\"a\\n\"")).hasToString("a\n");
        assertFault(() -> Parser.charTree(2).parse("ab"), "expected a char in quotes");
    }

    @Test
    void faultsNameTheCauseAndThePlace() {
        assertFault(() -> ints("1[2, x]"), "parse: expected an int but found `x`, at offset 5 of \"1[2, x]\"");
        assertFault(() -> ints(""), "found the end of the text", "offset 0");
        assertFault(() -> ints("1[2"), "expected `,` or `]`", "offset 3");
        assertFault(() -> ints("1[2]]"), "expected the end", "offset 4");
        assertFault(() -> ints("1[2147483648]"), "does not fit an int", "offset 2");
        assertFault(() -> ints("1[\r\n –2]"), "the dash `–` (U+2013)", "line 2, column 2");
        assertFault(() -> Parser.charTree(1).parse("‘a’[]"), "the curly quote `‘`", "offset 0");
        assertFault(() -> EMPLOYEE.parse("Employee(\"Ann”, 1)"), "not closed; a curly quote", "offset 9");
        assertFault(() -> EMPLOYEE.parse("Employees(\"Ann\", 1)"), "expected `Employee`");
        assertFault(() -> Parser.CHAR.parse("'\\q'"), "after a backslash", "offset 2");
        assertFault(() -> Parser.CHAR.parse("'\\u12'"), "four hexadecimal digits");
        assertFault(() -> Parser.CHAR.parse("'ab'"), "one UTF-16 unit");
        assertFault(() -> Parser.BOOL.parse("yes"), "`true` or `false`");
    }
}
