package dev.lorax.tests.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Java and Lorax see the same enums and constants of a Lorax file, whether it is beside them or in a jar. */
class EnumLibraryTest extends LibraryFixture {
    static final String LIBRARY = """
            enum Op { Num(int value), Var(string name), Neg(Op inner), Block(tree<int>(2) body), Add, Mul }
            enum Colour { Red, Green, Blue }
            enum Odd { new, Odd, class(int equals), Syntax, String(String s) }
            enum Word { this, Word, values }
            record Pen(Colour colour, Op last);
            private enum Mood { Calm, Loud(int level) }
            private enum Secret { Kept }

            final int LIMIT = 3;
            final string TITLE = "ops";
            final Colour FAVOURITE = Blue;
            final var SHAPE = 1[2];

            Mood mood() { return Loud(2); }
            int valueOf(Op.Num n) { return n.value; }
            int eval(tree<Op> e) {
                return switch (e) {
                    case Num(n) -> n;
                    case Add[a, b] -> eval(a) + eval(b);
                    case Mul[a, b] -> eval(a) * eval(b);
                    default -> 0;
                };
            }
            """;
    static final String LORAX = """
            import lib.Syntax;
            import lib.Syntax.Colour;
            import static lib.Syntax.LIMIT;
            import static lib.Syntax.Op.*;

            string describe(Syntax.Op op) {
                return switch (op) {
                    case Num(LIMIT) -> "limit";
                    case Var(Syntax.TITLE) -> "title";
                    case Syntax.Op.Num n -> "number " + Syntax.valueOf(n);
                    case Neg(Neg(inner)) -> describe(inner);
                    case Var(_), Neg(_), Block(_), Add, Syntax.Op.Mul -> string(op);
                };
            }

            int rank(Colour colour) {
                return switch (colour) {
                    case Red -> 1;
                    case Colour.Green -> 2;
                    case Blue -> 3;
                };
            }

            void main() {
                tree<Syntax.Op> e = Syntax.Op.Add[Num(1), Mul[Num(2), Num(3)]];
                tree<Syntax.Op> read = parse(string(e));
                println(e, " ", Syntax.eval(read), " ", read == e); // out: Add[Num(1), Mul[Num(2), Num(3)]] 7 true
                println(map({Num(3), Var("ops"), Neg(Neg(Num(4))), Add}, describe)); // out: {"limit", "title", "number 4", "Add"}
                println(rank(Syntax.FAVOURITE), Colour.Red instanceof Syntax.FAVOURITE, Syntax.SHAPE); // out: 3false1[2]
                println(Colour.values(), compare(Colour.Red, Colour.Blue), Colour.Red < Colour.Blue); // out: {Red, Green, Blue}-1true

                Syntax.Pen pen;
                pen.colour = Colour.Green;
                println(pen, Block(1) instanceof Block(t) ? degree(t) : 0); // out: Pen(Green, Num(0))2
                println(Syntax.mood(), Syntax.mood() instanceof Loud(level) ? level : 0); // out: Loud(2)2

                tree<Syntax.Odd> odd = parse("new[Odd, class(1), Syntax, String(\\"s\\")]");
                tree<Syntax.Word> words = parse("this[Word, values]");
                println(odd, words); // out: new[Odd, class(1), Syntax, String("s")]this[Word, values]
                println(odd%1@ == Syntax.Odd.class(1), words@ == Syntax.Word.this); // out: truetrue

                println(User.use()); // out: 5 Num[value=2] true [Red, Green, Blue] 3 new_[] this
                println(describe(User.negate(Num(5))), rank(User.next(Colour.Red))); // out: Neg(Num(5))2
                println(User.number().value, describe(User.number()), User.all()#0 == Add); // out: 8number 8true
                println(User.ONE, Num(4) instanceof Num(User.MORE)); // out: Num(4)true
            }
            """;
    static final String JAVA = """
            import dev.lorax.runtime.Tree;
            import java.util.List;
            import lib.Syntax;
            import lib.Syntax.Colour;
            import lib.Syntax.Op;

            public final class User {
                public static final int MORE = Syntax.LIMIT + 1;
                public static final Op ONE = Op.Num(MORE);

                public static String use() {
                    Tree<Op> sum = Tree.of(Op.Add, Tree.of(Op.Num(2)), Tree.of(Op.Num(3)));
                    Op left = sum.child(0).get();
                    return Syntax.eval(sum) + " " + left + " " + (left instanceof Op.Num n && n.value() == 2) + " "
                            + List.of(Colour.values()) + " " + Syntax.LIMIT + " " + Syntax.Odd.new_ + " " + Syntax.Word.this_;
                }

                public static Op negate(Op op) {
                    return Op.Neg(op);
                }

                public static Colour next(Colour colour) {
                    return switch (colour) {
                        case Red -> Colour.Green;
                        case Green -> Colour.Blue;
                        case Blue -> Colour.Red;
                    };
                }

                public static Op.Num number() {
                    return new Op.Num(8);
                }

                public static List<Op> all() {
                    return List.of(Op.Add);
                }
            }
            """;

    EnumLibraryTest() {
        super("lib/syntax.lrx", LIBRARY, LORAX, JAVA);
    }

    @Test
    void eachFormOfImportBringsWhatItDoesInJava() throws IOException {
        for (Project project : besideAndFromAJar("""
                import lib.*;
                import lib.Syntax.Op.Neg;
                import static lib.Syntax.*;
                import static lib.Syntax.Colour.Red;
                import static lib.Syntax.Op.Num;
                import static lib.Syntax.Op.Add;

                enum Secret { Mine }

                void main() {
                    Op op = Neg(Num(LIMIT));
                    Colour colour = Red;
                    println(op, eval(Add[Num(1), Num(2)]), Pen(colour, op), Syntax.TITLE); // out: Neg(Num(3))3Pen(Red, Neg(Num(3)))ops
                    if (op instanceof Neg(Num n)) println(valueOf(n), Secret.Mine); // out: 3Mine
                }
                """)) {
            project.verify();
        }
    }

    @Test
    void misuseIsRefused() throws IOException {
        for (Project project : besideAndFromAJar("""
                import lib.Syntax;
                import static lib.Syntax.Secret.*; // error
                import static lib.Syntax.Op.Sub; // error

                int f(Syntax.Op op, Syntax.Colour colour) {
                    Syntax.Mood mood; // error
                    print(Syntax.Secret.Kept); // error
                    print(Syntax.Add); // error
                    print(Mul); // error
                    print(Syntax.Op.Block(1[2, 3, 4])); // error
                    Syntax.LIMIT = 4; // error
                    Syntax.FAVOURITE = colour; // error
                    switch (colour) { case Red -> print(1); } // warning
                    return switch (op) { case Num(n) -> n; }; // error
                }
                """)) {
            project.verify();
        }
    }

    @Test
    void aPrivateNameDoesNotComeWithAStar() throws IOException {
        new Project(folder)
                .with("main.lrx", """
                        import static lib.Syntax.*;
                        import static java.util.HashMap.*;
                        import static Open.*;
                        void main() { println(Secret.Known, Mood(1), Node(2)); } // out: KnownMood(1)Node(2)
                        """)
                .with("open.lrx", "enum Secret { Known } record Mood(int n); record Node(int n);")
                .with("lib/syntax.lrx", LIBRARY)
                .verify();
    }

    @Test
    void anEnumOfAThirdLibraryIsMatchedWithoutAnImport() throws IOException {
        Path syntax = new Project(folder).with("lib/syntax.lrx", LIBRARY).jar();
        Path middle = new Project(folder, syntax)
                .with("mid/shapes.lrx", "enum Shape { Of(lib.Syntax.Op op, lib.Syntax.Colour colour), None }")
                .jar();

        new Project(folder, middle, syntax).with("main.lrx", """
                        void main() {
                            mid.Shapes.Shape shape;
                            if (shape instanceof Of(Num(n), Red)) println(shape, n); // out: Of(Num(0), Red)0
                        }
                        """).verify();
        assertThat(new Project(folder, middle)
                        .with("main.lrx", "mid.Shapes.Shape shape;")
                        .diagnostics())
                .contains("mid.Shapes", "lib.Syntax");
    }

    @Test
    void aCaseMayHideOnlyAClassThatHasAPackage() throws IOException {
        new Project(folder)
                .with("main.lrx", """
                        enum Shape { Circle(list<Circle> all), None } // error
                        enum Tool { Pen(Tools.Nib nib), Tools } // error
                        """)
                .with("tools.lrx", "record Nib(int width);")
                .with("Circle.java", "public class Circle {}")
                .verify();
        new Project(folder)
                .with("main.lrx", """
                        import java.io.File;
                        enum Item { File(File file), Tools }
                        void main() { println(File(new File("f")), Item.Tools, Tools.Nib(1)); } // out: File(f)ToolsNib(1)
                        """)
                .with("tools.lrx", "record Nib(int width);")
                .verify();
    }

    private List<Project> besideAndFromAJar(String program) throws IOException {
        return List.of(
                new Project(folder).with("main.lrx", program).with("lib/syntax.lrx", LIBRARY),
                dependent().with("main.lrx", program));
    }
}
