import { render } from 'preact';
import '../styles/index.css';
import { App } from './App';
import { followTheme } from '../ui/theme';

followTheme();
render(<App />, document.getElementById('app')!);
