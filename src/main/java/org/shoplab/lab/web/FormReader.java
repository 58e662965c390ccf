package org.shoplab.lab.web;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Lets a page take {@link FormValues} as its body. */
@Provider
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
public class FormReader implements MessageBodyReader<FormValues> {
    /** The text fields of this request, which Quarkus has already parsed for the check of the form's token. */
    public static FormValues submitted() {
        FormValues values = new FormValues();
        FormData data = CurrentRequestManager.get().getFormData();
        if (data != null) {
            data.forEach(name -> values.set(
                    name,
                    data.get(name).stream()
                            .filter(value -> !value.isFileItem())
                            .map(FormValue::getValue)
                            .toList()));
        }
        return values;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == FormValues.class;
    }

    @Override
    public FormValues readFrom(
            Class<FormValues> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        return submitted();
    }
}
