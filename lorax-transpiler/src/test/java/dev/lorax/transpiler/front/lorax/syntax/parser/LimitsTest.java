package dev.lorax.transpiler.front.lorax.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Scanner;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String TOO_DEEP = "1:L103";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = | (      | 1   | )    | ;
            x = | f(     | 1   | )    | ;
            x = | a[     | b   | ]    | ;
            x = | 1[     | b   | ]    | ;
            x = | {      | 1   | }    | ;
            x = | <1,    | 1   | >    | ;
            x = | a ?    | 1   | : 2  | ;
            x = | t%(    | 1   | )    | ;
            ''  | list<  | int | >    | x;
            """)
    void expressionsAndTypesNestUpToTheLimit(String head, String open, String core, String close, String tail) {
        assertThat(errors(head, open, core, close, tail, 256)).isEmpty();
        assertThat(errors(head, open, core, close, tail, 257)).containsExactly(TOO_DEEP);
        assertThat(errors(head, open, core, close, tail, 5_000)).containsExactly(TOO_DEEP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {                | }
            if (a)           | ''
            if (a) {         | }
            if (a) ; else {  | }
            for (;;)         | ''
            f = () -> {      | };
            """)
    void theFunctionsBodyIsTheFirstOfItsBlocks(String open, String close) {
        assertThat(errors("", open, "x;", close, "", 255)).isEmpty();
        assertThat(errors("", open, "x;", close, "", 256)).containsExactly(TOO_DEEP);
        assertThat(errors("", open, "x;", close, "", 5_000)).containsExactly(TOO_DEEP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x =       | a +              | 1 | ''
            x =       | a < b &&         | c | ''
            x =       | a =              | 1 | ''
            x =       | a < 1 ? b :      | 1 | ''
            x =       | a ->             | 1 | ''
            x =       | !                | a | ''
            x =       | a,               | a | ''
            x =       | ''               | t | %0.f()
            if (a) x; | else if (a) { }  | '' | ''
            x =       | -1[null,         | 2 | ]
            x =       | <1, "a">[        | null | ](*)
            x =       | <int>1[[](2),    | 2 | ](2)
            """)
    void chainsAndConstantTreesAreNotNesting(String head, String before, String core, String after) {
        assertThat(errors(head, before, core, after, ";", 20_000)).isEmpty();
    }

    @Test
    void aWideLiteralKeepsEveryChildInOrder() {
        StringBuilder literal = new StringBuilder("0[0");
        for (int child = 1; child < 100_000; child++) {
            literal.append(", ").append(child);
        }
        var statement =
                (Statement.Evaluate) Parsed.body(literal + "];").statements().get(0);
        assertThat(Outline.of(statement))
                .isEqualTo("(Tree 0 [" + literal.substring(2).replace(",", "") + "])");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "{", "[", "<", "a[", "if(a)", "a?"})
    void aHopelessFileIsNotReadToItsEnd(String opener) {
        String text = Parsed.inFunction(opener.repeat((TextLimits.MAX_BYTES - 20) / opener.length()));
        SourceFile file = new SourceFile("test.lrx", null, text);
        Tokens tokens = new Tokens(file, Dialect.STANDARD);
        SyntaxProblems.parse(file, problem -> {}, problems -> new Scanner(tokens, false, problems).scan());
        assertThat(tokens.size()).isLessThan(10_000);
        assertThat(Parsed.file(file).errors()).containsExactly(TOO_DEEP);
    }

    @Test
    void whatPrecedesTheLimitIsKept() {
        Parsed parsed = Parsed.file("int a; int b = " + "(".repeat(300) + "1" + ")".repeat(300) + "; int c() {}");
        assertThat(Outline.of(parsed.syntax().declarations())).isEqualTo("[(Variables [(int a)]) (Invalid [b c])]");
    }

    @Test
    void textFromAnEditorHasTheSameLimitOfSize() {
        assertThat(Parsed.file(" ".repeat(TextLimits.MAX_BYTES)).errors()).isEmpty();
        assertThat(Parsed.file(" ".repeat(TextLimits.MAX_BYTES + 1)).errors()).containsExactly("1:L100");
    }

    private static List<String> errors(String head, String open, String core, String close, String tail, int times) {
        return Parsed.body(head + (open + " ").repeat(times) + core + (" " + close).repeat(times) + tail)
                .errors();
    }
}
