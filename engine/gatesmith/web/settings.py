"""Django's settings. Importing them touches neither the disk nor the database.

SECRET_KEY is absent: `startup.load_secret_key` reads it from the database, which all copies share.
"""

import os
from importlib.resources import files
from pathlib import Path
from urllib.parse import urlsplit

from gatesmith.web.options import database_settings, exported_options

_options = exported_options()
_templates = Path(str(files("gatesmith.templates")))

DATA_FOLDER = _options.folder
BANK_FOLDERS = _options.banks
# Without a trailing slash; "" when no --url was given.
PUBLIC_URL = _options.url
LOCAL_USER_ALLOWED = _options.is_private
SIGN_UP_ALLOWED = _options.sign_up

DEBUG = False
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", _options.host]
if PUBLIC_URL:
    _host = urlsplit(PUBLIC_URL).hostname or ""
    ALLOWED_HOSTS.append(f"[{_host}]" if ":" in _host else _host)
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
elif not _options.is_private:
    ALLOWED_HOSTS = ["*"]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    *(f"gatesmith.web.{app}" for app in ("core", "accounts", "practice", "exams", "desk", "api", "lti")),
    "gatesmith.web.scans",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "gatesmith.web.core.policy.PolicyMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "gatesmith.web.accounts.identity.IdentityMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "gatesmith.web.api.errors.ApiMiddleware",
    "gatesmith.web.core.failures.FailureMiddleware",
]
ROOT_URLCONF = "gatesmith.web.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_templates / "web"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "gatesmith.web.core.navigation.navigation",
            ],
            "builtins": ["django.templatetags.static", "gatesmith.web.core.filters"],
        },
    }
]
STATIC_URL = "/static/"
STATIC_ROOT = _templates / "static"

DATABASES = {"default": database_settings(DATA_FOLDER, os.environ.get("DATABASE_URL", ""))}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["gatesmith.web.accounts.sessions.Backend"]
SESSION_ENGINE = "gatesmith.web.accounts.sessions"
LOGIN_URL = "accounts:sign-in"
PASSWORD_HASHERS = ["gatesmith.web.accounts.hashing.CappedHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
# Cookies are shared by every port of a host, so Django's usual names would clash with other servers'.
SESSION_COOKIE_NAME = "gatesmith_session"
CSRF_COOKIE_NAME = "gatesmith_csrf"
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = PUBLIC_URL.startswith("https:")
CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "gatesmith.web.core.failures.stale_form"
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
DATA_UPLOAD_MAX_NUMBER_FILES = 500

USE_I18N = False
TIME_ZONE = "UTC"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"timed": {"format": "%(asctime)s %(levelname)s %(message)s"}},
    "filters": {
        # Asking a browser to wait its turn to sign in is no error.
        "not_busy": {
            "()": "django.utils.log.CallbackFilter",
            "callback": lambda record: getattr(record, "status_code", 0) != 503,
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "timed", "filters": ["not_busy"]}},
    "loggers": {
        "django": {"handlers": ["stderr"], "level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},
        "gatesmith": {"handlers": ["stderr"], "level": "INFO"},
    },
}
