package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.source.Comment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's forms and comments. */
public record ParsedFile(List<Form> forms, List<Comment> comments) {
    /** Reads a file, whatever it holds, and reports its syntax errors. Gives null if it passes a limit. */
    public static @Nullable ParsedFile read(Reporter report) {
        return SyntaxProblems.parse(report.file(), report::add, ParsedFile::parse);
    }

    private static ParsedFile parse(SyntaxProblems problems) {
        Tokenizer tokenizer = new Tokenizer(problems);
        TokenList tokens = tokenizer.scan();
        Brackets brackets = new Brackets(tokens, problems);
        FormParser parser = new FormParser(tokens, problems);
        List<Form> forms = new ArrayList<>();
        for (int first = 0, end; first < tokens.last(); first = end) {
            end = brackets.endOfForm(first);
            brackets.checkDepth(first, end);
            Form form = parser.parse(first, end);
            // One bracket too many must not end a run as well.
            if (!brackets.closes(first)) {
                forms.add(form);
            }
        }
        return new ParsedFile(forms, tokenizer.comments());
    }
}
