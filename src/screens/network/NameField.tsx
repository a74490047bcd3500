import type { VNode } from 'preact';
import { lastName } from '../../network/api';
import { NETWORK_LIMITS } from '../../network/protocol';

export const NameField = (): VNode => (
  <label class="field">
    <span>Your name</span>
    <input
      name="name"
      required
      pattern=".*\S.*"
      maxLength={NETWORK_LIMITS.nameLength}
      autocomplete="nickname"
      defaultValue={lastName()}
    />
  </label>
);

export const nameIn = (form: HTMLFormElement): string => String(new FormData(form).get('name')).trim();
