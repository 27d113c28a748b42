package dev.lorax.transpiler.front;

import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.function.Function;

/** The way to the IR for a language whose files stand alone: Lorax and Java can use them, but they use no others. */
@FunctionalInterface
public interface FrontEnd {
    /** Reads and checks a file, whatever it holds. After an error the result is not used. */
    Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes);

    /**
     * One file in the IR.
     *
     * @param members in the order of the text
     * @param declarations what Lorax files see of them
     * @param spelling how the language writes a type, for Javadoc
     * @param definitions finds what the file defines, if an editor asks
     */
    record Translation(
            List<Member> members,
            List<Comment> comments,
            Declarations declarations,
            Function<Type, String> spelling,
            Function<SourceFile, List<Index.Definition>> definitions) {
        /** Of a file that could not be read. */
        public static final Translation NOTHING =
                new Translation(List.of(), List.of(), new Declarations(List.of(), false));

        public Translation(List<Member> members, List<Comment> comments, Declarations declarations) {
            this(members, comments, declarations, Type::toString);
        }

        public Translation(
                List<Member> members,
                List<Comment> comments,
                Declarations declarations,
                Function<Type, String> spelling) {
            this(members, comments, declarations, spelling, file -> written(members, file));
        }

        /** The members but for those that the file has included, or that nobody wrote. */
        private static List<Index.Definition> written(List<Member> members, SourceFile file) {
            return members.stream()
                    .filter(member -> !member.isPrivate()
                            && member.span().end() <= file.text().length())
                    .filter(member ->
                            !(member instanceof Member.Function function) || function.role() == Member.Role.ORDINARY)
                    .map(member -> new Index.Definition(
                            member.nameSpan(), member.span(), member instanceof Member.Function, null))
                    .toList();
        }
    }
}
