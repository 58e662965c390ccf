package org.shoplab.lab.signin;

import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;

/** Reads a provider's discovery document, and refuses one that names another issuer. */
@ApplicationScoped
class Discovery {
    OIDCProviderMetadata read(String issuer) throws GeneralException, IOException {
        return OIDCProviderMetadata.resolve(new Issuer(issuer), OidcClient.TIMEOUT_MILLIS, OidcClient.TIMEOUT_MILLIS);
    }
}
