package dev.lorax.transpiler.front.leftwrite.syntax;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser;
import dev.lorax.transpiler.front.leftwrite.grammar.LeftwriteParser.FileContext;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.jspecify.annotations.Nullable;

/** Reads a file, with the statements of each file that it includes in place of the {@code _include}. */
public final class ProgramReader {
    private static final String DICTIONARY = "dictionary.lr";

    private record Parsed(@Nullable FileContext tree, Reporter report) {}

    private final Reporter main;
    private final Includes includes;
    private final Map<SourceFile, Parsed> parsed = new HashMap<>();
    private final Set<SourceFile> open = new HashSet<>();
    private final List<Comment> comments = new ArrayList<>();
    private long length;
    private boolean hasFailed;

    public ProgramReader(Reporter report, Includes includes) {
        this.main = report;
        this.includes = includes;
    }

    /** The top level, or null if an error has been reported. */
    public Syntax.@Nullable Block read() {
        List<Syntax> statements = statementsOf(main.file(), 0);
        return hasFailed
                ? null
                : new Syntax.Block(statements, new Span(0, main.file().text().length()));
    }

    public List<Comment> comments() {
        return comments;
    }

    private List<Syntax> statementsOf(SourceFile file, int depth) {
        Parsed source = parsed.computeIfAbsent(file, this::parse);
        if (source.tree == null) {
            hasFailed = true;
            return List.of();
        }
        open.add(file);
        length += file.text().length();
        try {
            return new SyntaxBuilder(this, source.report, includes.offsetOf(file), depth)
                    .statements(source.tree.statement());
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            fail(source.report, new Problems(file).outOfMemory());
            return List.of();
        } finally {
            open.remove(file);
        }
    }

    private Parsed parse(SourceFile file) {
        Reporter report = includes.reporterOf(file);
        if (file.text().length() > SourceDecoder.MAX_BYTES) {
            report.add(SourceDecoder.tooLarge(file));
            return new Parsed(null, report);
        }
        Problems problems = new Problems(file);
        try {
            Tokenizer tokenizer = new Tokenizer(file, problems);
            tokenizer.scan();
            int offset = includes.offsetOf(file);
            tokenizer.comments.forEach(comment ->
                    comments.add(new Comment(comment.text(), comment.isBlock(), shift(comment.span(), offset))));
            LeftwriteParser parser = new LeftwriteParser(new CommonTokenStream(new ListTokenSource(tokenizer.tokens)));
            parser.setInterpreter(new OneTokenPredictor(parser));
            parser.setErrorHandler(new FirstError(problems));
            return new Parsed(parser.file(), report);
        } catch (Problems.GivenUp reported) {
            problems.inTextOrder().forEach(report::add);
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            report.add(problems.outOfMemory());
        }
        return new Parsed(null, report);
    }

    static Span shift(Span span, int offset) {
        return new Span(span.start() + offset, span.end() + offset);
    }

    void fail(Reporter report, Diagnostic error) {
        report.add(error);
        hasFailed = true;
    }

    /** What an {@code _include} stands for, which is nested as deep as the statement is. */
    List<Syntax> include(String path, Reporter from, Span span, int depth) {
        SourceFile file = includes.read(new SourceFile.Inclusion(from.file(), span), path);
        String quoted = Reporter.quote(path);
        Diagnostic error;
        if (file == null && path.equals(DICTIONARY)) {
            return List.of(dictionary(shift(span, includes.offsetOf(from.file()))));
        } else if (file == null) {
            error = Diagnostic.of(SyntaxCode.MISSING_INCLUDE, from.file(), span, "cannot read " + quoted)
                    .withHint("the path starts at the folder of "
                            + Reporter.quote(from.file().fileName()));
        } else if (open.contains(file)) {
            error = Diagnostic.of(
                    SyntaxCode.INCLUDE_CYCLE,
                    from.file(),
                    span,
                    quoted + " is already being included, so this would never end");
        } else if (open.size() > Problems.DEEPEST) {
            error = new Problems(from.file()).nestedTooDeep("includes are", span);
        } else if (length > SourceDecoder.MAX_BYTES) {
            error = Diagnostic.of(
                    SyntaxCode.FILE_TOO_LARGE,
                    from.file(),
                    span,
                    "with all that it includes, the program is larger than 16 MiB");
        } else {
            return statementsOf(file, depth);
        }
        if (!hasFailed) {
            fail(from, error);
        }
        return List.of();
    }

    private static Syntax dictionary(Span span) {
        Name comparison = new Name("cmp", span);
        Syntax made = new Syntax.NewDictionary(new Syntax.Path(List.of(comparison), span), span);
        return new Syntax.Define(
                new Syntax.Path(List.of(new Name("newDictionary", span)), span),
                new Syntax.Lambda(List.of(comparison), new Syntax.Block(List.of(made), span), span),
                true,
                span);
    }
}
