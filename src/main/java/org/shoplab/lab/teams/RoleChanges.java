package org.shoplab.lab.teams;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.Map;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;

/** Changes several members' roles at once, or none of them. */
@ApplicationScoped
@Transactional
class RoleChanges {
    private final Visitor visitor;
    private final MemberService members;

    RoleChanges(Visitor visitor, MemberService members) {
        this.visitor = visitor;
        this.members = members;
    }

    /** The visitor's own comes last, so that an owner can name a successor and step down in one go. */
    void apply(long teamId, Map<Long, Role> rolesByUser) {
        visitor.require(teamId, Role.OWNER);
        long own = visitor.id();
        rolesByUser.entrySet().stream()
                .sorted(Comparator.comparing(change -> change.getKey() == own))
                .forEach(change -> members.setRole(teamId, change.getKey(), change.getValue()));
    }
}
