package org.shoplab.lab.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** What a script sends to act as a user. */
@Entity
@Table(name = "api_tokens")
public class ApiToken extends Pass {
    public String name;
}
