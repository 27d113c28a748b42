package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** A file's forms and comments. */
public record ParsedFile(List<Form> forms, List<Comment> comments) {
    private static final ParsedFile NOTHING = new ParsedFile(List.of(), List.of());

    /** Reads a file, whatever it holds, and reports its syntax errors. One that passes a limit has no forms. */
    public static ParsedFile read(Reporter report) {
        SourceFile file = report.file();
        if (file.text().length() > SourceDecoder.MAX_BYTES) {
            report.add(SourceDecoder.tooLarge(file));
            return NOTHING;
        }
        Problems problems = new Problems(file);
        try {
            return read(file, problems);
        } catch (Problems.GivenUp reported) {
            return NOTHING;
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            report.add(problems.outOfMemory());
            return NOTHING;
        } finally {
            problems.inTextOrder().forEach(report::add);
        }
    }

    private static ParsedFile read(SourceFile file, Problems problems) {
        Tokenizer tokenizer = new Tokenizer(file.text(), problems);
        tokenizer.scan();
        Brackets brackets = new Brackets(file, tokenizer.tokens, problems);
        FormParser parser = new FormParser(problems);
        List<Form> forms = new ArrayList<>();
        for (int first = 0, end; first < tokenizer.tokens.size(); first = end) {
            end = brackets.endOfForm(first);
            brackets.checkDepth(first, end);
            Form form = parser.parse(tokenizer.tokens.subList(first, end));
            // One bracket too many must not end a run as well.
            if (!brackets.closes(first)) {
                forms.add(form);
            }
        }
        return new ParsedFile(forms, tokenizer.comments);
    }
}
