package org.shoplab.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** API tokens, which their user or an administrator makes and revokes. */
@ApplicationScoped
@Transactional
public class TokenService {
    /** Lets people and secret scanners recognise one. */
    private static final String PREFIX = "shoplab_";

    /** A token in a list. Its last use is known to within ten minutes. */
    public record TokenEntry(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant usedAt) {}

    /** A token with its secret, which is shown only this once. */
    public record NewToken(long id, String name, String token) {}

    private final Visitor visitor;

    TokenService(Visitor visitor) {
        this.visitor = visitor;
    }

    public NewToken create(long userId, String name) {
        visitor.takeTurn();
        visitor.requireSelfOrAdministrator(userId);
        User user = User.get(userId);
        user.checkActive();
        return install(user, name, PREFIX + Secrets.create());
    }

    /** Stores a token whose secret the operator chose. */
    public NewToken install(User user, String name, String secret) {
        ApiToken token = new ApiToken();
        token.name = Names.check("the name", name);
        token.issue(user, secret);
        return new NewToken(token.id, name, secret);
    }

    public Listing<TokenEntry> list(long userId, ListQuery query) {
        visitor.requireSelfOrAdministrator(userId);
        return new Search<>(ApiToken.class, query)
                .where("it.user = ?", User.get(userId))
                .matching("it.name")
                .newestFirst(token -> new TokenEntry(token.id, token.name, token.createdAt, token.usedAt));
    }

    public void revoke(long userId, long tokenId) {
        visitor.requireSelfOrAdministrator(userId);
        if (ApiToken.delete("user.id = ?1 and id = ?2", userId, tokenId) == 0) {
            throw new NotFoundException();
        }
    }

    public Optional<User> user(String secret) {
        return ApiToken.<ApiToken>find("secretHash", Secrets.hash(secret))
                .firstResultOptional()
                .flatMap(ApiToken::use);
    }
}
