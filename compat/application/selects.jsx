// Forms whose saved status, 'paused', is one that only a newer server knows.
import * as objects from '@pyenum/enum-core';
import * as values from '@pyenum/enum-values';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { Priority, Status } from './value-enums.js';

const ObjectStatus = objects.StrEnum('Status', 'DRAFT SENT');

const options = (choices) =>
  choices.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

function HookForm({ name, status }) {
  const { register, handleSubmit } = useForm({ defaultValues: { status, priority: Priority.LOW } });
  return (
    <form aria-label={name} onSubmit={handleSubmit((data) => globalThis.submitted.push(data))}>
      <select {...register('status')}>
        {options(values.choices(Status, { current: status }))}
      </select>
      <select {...register('priority', { valueAsNumber: true })}>
        {options(values.choices(Priority))}
      </select>
      <button type="submit">Save</button>
    </form>
  );
}

const plain = {
  'no current': values.choices(Status),
  'a value enum': values.choices(Status, { current: 'paused' }),
  'an object enum': objects.choices(ObjectStatus, { current: 'paused' }),
  'an unknown member': objects.choices(ObjectStatus, {
    current: objects.openEnum(ObjectStatus)('paused'),
  }),
};

globalThis.submitted = [];
createRoot(document.querySelector('main')).render(
  <>
    {Object.entries(plain).map(([name, choices]) => (
      <select key={name} aria-label={name} defaultValue="paused">
        {options(choices)}
      </select>
    ))}
    <HookForm name="known status" status={Status.SENT} />
    <HookForm name="newer status" status="paused" />
  </>,
);
