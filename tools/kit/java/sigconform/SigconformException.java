package sigconform;

/** The program could not be started, ended, or refused a request. A faulty record is a result, and never this. */
public final class SigconformException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SigconformException(String message, Throwable cause) {
        super(message, cause);
    }
}
