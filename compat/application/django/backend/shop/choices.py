from django.db import models
from django.utils.translation import gettext_lazy as _


class Priority(models.IntegerChoices):
    HIGH = 2, _("As soon as possible")
    VERY_LOW = -1
    LOW = 0
