package org.shoplab.lab.comments;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.platform.Row;

/** What a member wrote about a run. */
@Entity
@Table(name = "comments")
public class Comment extends Row {
    private static final int LONGEST = 4000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");

    public long runId;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public User author;

    public String text;
    public Instant createdAt;
    public @Nullable Instant editedAt;

    void write(String typed) {
        String tidy = typed.replaceAll("\\R", "\n").strip();
        if (tidy.isEmpty()) {
            throw new InputException("the comment is empty. Write something.");
        }
        if (tidy.length() > LONGEST) {
            throw new InputException("the comment has %s. Use at most %s."
                    .formatted(Words.count(tidy.length(), "character"), new Figures(0).of(LONGEST)));
        }
        if (UNPRINTABLE.matcher(tidy).find()) {
            throw new InputException("the comment holds a character that cannot be printed. Remove it.");
        }
        text = tidy;
    }

    CommentEntry entry() {
        return new CommentEntry(id, runId, author.author(), text, createdAt, editedAt);
    }
}
