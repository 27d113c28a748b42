package dev.lorax.transpiler.front.leftwrite.syntax;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.TokenList;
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
import org.jspecify.annotations.Nullable;

/** Reads a file, with the statements of each file that it includes in place of the {@code _include}. */
public final class ProgramReader {
    private static final String DICTIONARY = "dictionary.lr";

    private final Reporter main;
    private final Includes includes;
    /** The tree is null for a file that has a syntax error. */
    private final Map<SourceFile, @Nullable FileContext> trees = new HashMap<>();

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
        Reporter report = includes.reporterOf(file);
        if (!trees.containsKey(file)) {
            trees.put(file, SyntaxProblems.parse(file, report::add, this::parse));
        }
        FileContext tree = trees.get(file);
        if (tree == null) {
            hasFailed = true;
            return List.of();
        }
        open.add(file);
        length += file.text().length();
        try {
            return new SyntaxBuilder(this, report, includes.offsetOf(file), depth).statements(tree.statement());
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            fail(report, TextLimits.outOfMemory(file));
            return List.of();
        } finally {
            open.remove(file);
        }
    }

    private FileContext parse(SyntaxProblems problems) {
        Tokenizer tokenizer = new Tokenizer(problems);
        TokenList tokens = tokenizer.scan();
        int offset = includes.offsetOf(problems.file());
        for (Comment comment : tokenizer.comments()) {
            comments.add(new Comment(comment.text(), comment.isBlock(), shift(comment.span(), offset)));
        }
        LeftwriteParser parser = new LeftwriteParser(tokens.stream(0, tokens.last()));
        parser.setInterpreter(new OneTokenPredictor(parser));
        parser.setErrorHandler(new SyntaxErrors(problems));
        return parser.file();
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
        } else if (open.size() > TextLimits.MAX_NESTING) {
            error = TextLimits.nestedTooDeep("includes", from.file(), span);
        } else if (length > TextLimits.MAX_BYTES) {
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
