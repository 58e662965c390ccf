package org.shoplab.lab.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** One browser in which a user is signed in. */
@Entity
@Table(name = "sessions")
public class Session extends Pass {}
