package dev.lorax.tests.random;

import dev.lorax.transpiler.front.Language;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@link Mutations} knows of a language.
 *
 * @param kinds tokens that can often stand in for each other, so that many mutants get past the parser and the checker.
 *     The last are values
 */
record Vocabulary(Pattern comment, Pattern token, List<List<String>> kinds) {
    private static final String WORDS =
            "\"(?:\\\\.|[^\"\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\n])*+'|\\d[\\w.]*|[\\p{L}_][\\p{L}\\w]*";

    static Vocabulary of(Language language) {
        return switch (language) {
            case LORAX ->
                of(
                        "//[^\n]*",
                        "\\.\\.\\.|>>>?=?|[-+*/<>=!&|^]{1,2}",
                        "int long float double bool char string var void tree Object String",
                        "+ - * / mod < <= > >= == != && || = += -= *= /= , % # & | ^ << >> >>> &= <<= instanceof",
                        "++ -- @",
                        "break continue return yield throw",
                        "if while switch",
                        "try do finally else",
                        "when as in :",
                        "_ ... ...rest default final x?",
                        "Exception Throwable RuntimeException LoraxException Error",
                        "0 1 2 -1 0xFF 1.5d 65537 2147483647 5L 1.5 'c' \"\" \"s\" true false null {} [](2) <1,2> 1[2] (x->x) print(1)");
            case GROOT ->
                new Vocabulary(
                        Pattern.compile("\\(; (out|fault).*|;;.*"),
                        Pattern.compile("'(?:\\\\.\\d*|[^(\n])'|[^\\s()\\[\\]';]+|\\S"),
                        Stream.of(
                                        "+ - * / mod == != < >= =i && || max cons append graft o map filter",
                                        "elm sib cld car cdr leaf? ~ not print write height pre-flatten curry flip",
                                        "tree if fold pre-fold level-fold",
                                        "val define let lambda",
                                        "0 1 -1 2147483647 #t 'c' leaf nil + o cons print (lambda(x)x) (lambda()leaf)")
                                .map(kind -> List.of(kind.split(" ", -1)))
                                .toList());
            case LEFTWRITE ->
                of(
                        "~[^\n]*",
                        "[<>!]=",
                        "+ - * / % ^ # < <= > >= = != & |",
                        "def set copy swap",
                        "return done HALT decl",
                        "if while",
                        "pt ptln length lGet lApp exists toArray penv main",
                        "0 1 -1 2147483647 1.5 \"s\" TRUE NULL OBJECT THIS {} [1] x? !x lambda{}{} lambda{x}{THIS}{1}");
            case TREEPP ->
                of(
                        "\\(\\* (out|fault).*",
                        "(?:<<|>>)[-+^]?|[-+*/%<>=!&|^]{1,2}",
                        "int float bool char string void func tuple<int> node<char> func<int>(int)",
                        "+ - * / % < <= > >= == != && || = += -= *= /= %= , : <<+ >>+ <<+[0]",
                        "++ -- << >> <<- >>- <<^ >>^ ^^ <<-[1]",
                        "data parent children",
                        "print len sort root height depth empty",
                        "break continue return",
                        "if while",
                        "0 1 -1 2147483647 1.5 'c' \"s\" true NULL [] () (1,) (NULL,) ((),) ()[0] [NULL,1] [NULL,()] NULL.data"
                                + " func<int>(){return(1);} print(1)");
        };
    }

    private static Vocabulary of(String comment, String operator, String... kinds) {
        return new Vocabulary(
                Pattern.compile(comment),
                Pattern.compile(WORDS + "|" + operator + "|\\S"),
                Stream.of(kinds).map(kind -> List.of(kind.split(" ", -1))).toList());
    }
}
