from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from .choices import Priority


class Invoice(models.Model):
    class Status(models.TextChoices):
        DRAFT = "d", _("Not sent yet")
        SENT = "s", _('Sent <by mail> & "post"')

    status = models.CharField(max_length=1, choices=Status.choices, default=Status.DRAFT)
    priority = models.IntegerField(choices=Priority.choices)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
