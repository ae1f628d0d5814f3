import { choices, except, openEnum } from '@pyenum/enum-core';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Channel, Priority, Status } from './enums.js';

function Select({ name, of }) {
  return (
    <select name={name} aria-label={name}>
      {choices(of).map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Invoice() {
  const [saved, setSaved] = useState();
  const [issues, setIssues] = useState();

  async function post(path, body) {
    const response = await fetch(path, { method: 'POST', body });
    const answer = await response.json();
    setIssues(answer.issues);
    if (!response.ok) return;
    setSaved({
      status: openEnum(Status)(answer.status),
      priority: Priority(answer.priority),
      channels: openEnum(Channel)(answer.channels),
    });
  }

  function submit(event) {
    event.preventDefault();
    const fields = new URLSearchParams(new FormData(event.target));
    const query = new URLSearchParams({ priority: fields.get('priority') });
    fields.delete('priority');
    post(`/invoices?${query}`, fields);
  }

  const stopEmail = () =>
    post(
      '/invoices/1',
      JSON.stringify({ ...saved, channels: saved.channels.without(Channel.EMAIL) }),
    );

  return (
    <form onSubmit={submit}>
      <Select name="status" of={except(Status, 'VOID')} />
      <Select name="priority" of={Priority} />
      {choices(Channel).map(({ value, label }) => (
        <label key={value}>
          <input type="checkbox" name="channels" value={value} />
          {label}
        </label>
      ))}
      <button type="submit">Save</button>
      {issues && <p role="alert">{issues.join('; ')}</p>}
      {saved && (
        <>
          <output>
            {saved.status.match(
              { DRAFT: () => 'Still yours' },
              (other) => other.label ?? `New to this page: ${other.value}`,
            )}
            {` by ${[...saved.channels].map(({ name }) => name).join(', ') || 'nothing'}`}
          </output>
          <button type="button" onClick={stopEmail}>
            Stop email
          </button>
        </>
      )}
    </form>
  );
}

createRoot(document.querySelector('main')).render(<Invoice />);
